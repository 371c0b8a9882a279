//! Iterates, against the same steps taken one by one.

use catalan_core::{ErrorKind, Giant, Recurrence};

use crate::giant;

fn exponential(coefficients: [i32; 6]) -> Recurrence {
    let [c, a, p, q, r, d] = coefficients.map(Giant::from);
    Recurrence::exponential(c, a, p, q, r, d).unwrap()
}

/// The values from a start on, as far as every division is exact.
fn orbit(step: impl Fn(&Giant) -> Option<(Giant, Giant)>, start: i32, count: usize) -> Vec<Giant> {
    let next =
        |x: &Giant| step(x).filter(|(_, remainder)| remainder.is_zero()).map(|(next, _)| next);
    std::iter::successors(Some(start.into()), next).take(count).collect()
}

#[test]
fn an_affine_orbit_is_exact_or_refused() {
    for (c, r, d, start) in (-4..7)
        .flat_map(|c| {
            (-3..4).flat_map(move |r| {
                [1, 2, -3, 4, 6].map(|d| [-5, 0, 1, 48, 63].map(|x| (c, r, d, x)))
            })
        })
        .flatten()
    {
        let rule = Recurrence::affine(c.into(), r.into(), d.into()).unwrap();
        let values = orbit(|x| Some(Giant::div_rem(&(c * x + r), &d.into())), start, 8);
        for count in 0..8 {
            let case = format!("({c} x + {r}) / {d} from {start}, {count} times");
            assert_eq!(
                rule.iterate(&count.into(), &start.into()).ok().as_ref(),
                values.get(count),
                "{case}"
            );
            let sum = values.get(..count).map(|values| values.iter().sum());
            assert_eq!(rule.orbit_sum(&count.into(), &start.into()).ok(), sum, "{case}");
        }
    }
}

#[test]
fn an_exponential_orbit_has_the_values_of_its_steps() {
    let rules = [
        ([1, 2, 1, 0, -1, 1], 6),
        ([5, 3, 3, 2, -3, 2], 0),
        ([61, 4, 1, 0, -13, 3], 1),
        ([1, 3, 1, -2, 4, 1], 5),
        ([6, 2, 1, 0, 0, 1], 6),
        ([1, 2, 1, 0, 1, 1], 3),
        ([1, 7, 1, 0, 5, 6], 2),
        ([1, 2, 1, 0, -1, 1], 1),
        ([3, -1, 1, 0, 4, 1], 2),
        ([1, 2, -1, 2, -1, 1], 1),
    ];
    for (coefficients @ [c, a, p, q, r, d], start) in rules {
        let step = |x: &Giant| {
            let above: Giant = c * Giant::from(a).checked_pow(&(p * x + q)).ok()? + r;
            Some(above.div_rem(&d.into()))
        };
        let (rule, values) = (exponential(coefficients), orbit(step, start, 90));
        for count in [0, 1, 5, 70, 71, 72, 89] {
            let case = format!("{coefficients:?}, {count} times");
            let [last, sum] = [Recurrence::iterate, Recurrence::orbit_sum]
                .map(|follow| follow(&rule, &count.into(), &start.into()).unwrap());
            for (ours, exact) in
                [(last, values[count].clone()), (sum, values[..count].iter().sum())]
            {
                for modulus in [1000, 64 * 81 * 49, 1_000_003].map(Giant::from) {
                    assert_eq!(ours.mod_floor(&modulus), exact.mod_floor(&modulus), "{case}");
                }
                let [own, its] =
                    [&ours, &exact].map(|value| value.rough_size().unwrap().to_string());
                assert_eq!(own, its, "{case}");
                assert_eq!(
                    ours.checked_cmp(&(&exact + 1u8)),
                    Ok(std::cmp::Ordering::Less),
                    "{case}"
                );
                assert_eq!(giant(&ours.to_string()), ours, "{case}");
            }
        }
    }
}

#[test]
fn a_giant_count_takes_the_residue_of_its_place_in_the_cycle() {
    let (rule, start) = (exponential([61, 4, 1, 0, -13, 3]), Giant::ONE);
    let residues = |follow: fn(&Recurrence, &Giant, &Giant) -> _, count: &str| {
        let value: Result<Giant, _> = follow(&rule, &giant(count), &start);
        value.unwrap() % 270
    };
    for follow in [Recurrence::iterate, Recurrence::orbit_sum] {
        // Each step permutes the residues modulo a power of 3, so this is a whole number of turns.
        assert_eq!(residues(follow, "30^^5 + 100"), residues(follow, "30^9 + 100"));
    }
    assert_ne!(
        residues(Recurrence::iterate, "10^100"),
        residues(Recurrence::iterate, "10^100 + 1")
    );
}

#[test]
fn orbits_of_giant_lengths_are_joined_and_split() {
    let (rule, six, googol) = (exponential([1, 2, 1, 0, -1, 1]), Giant::from(6), giant("10^100"));
    let last = |count: &Giant, start: &Giant| rule.iterate(count, start).unwrap();
    let sum = |count: &Giant| rule.orbit_sum(count, &six).unwrap();
    assert_eq!(last(&googol, &last(&googol, &six)), last(&(2 * &googol), &six));
    assert_eq!(last(&googol, &last(&10.into(), &six)), last(&(&googol + 10), &six));
    assert_eq!(
        sum(&(&googol + 2)) - sum(&googol),
        last(&googol, &six) + last(&(&googol + 1), &six)
    );
    assert!(last(&googol, &six) < last(&googol, &7.into()));
    assert!(
        last(&googol, &six) < sum(&(&googol + 1)) && sum(&(&googol + 1)) < 2 * last(&googol, &six)
    );
}

#[test]
fn an_orbit_that_cannot_be_proven_whole_is_refused() {
    for (coefficients, start) in
        [([1, 3, 1, 0, 7, 8], 4), ([1, 2, 1, 0, -1, 3], 100), ([-1, 2, 1, 0, 0, 1], 3)]
    {
        let refusal =
            exponential(coefficients).iterate(&giant("10^100"), &start.into()).unwrap_err();
        assert!(matches!(refusal.kind(), ErrorKind::Intractable | ErrorKind::Domain), "{refusal}");
    }
}

#[test]
fn the_super_logarithm_is_the_height_of_the_tower_below() {
    for base in ["2", "3", "10", "3^^5 + 1", "4^^^4"].map(giant) {
        for height in ["0", "1", "2", "3", "7", "1000", "10^100", "3^^^100"].map(giant) {
            let tower = base.tetrate(&height).unwrap();
            assert_eq!(tower.slog(&base).as_ref(), Ok(&height), "{base} to {height}");
            assert_eq!((tower - 1u8).slog(&base).ok(), (!height.is_zero()).then(|| &height - 1u8));
        }
    }
}
