//! Nothing recurses to the height of a value.

use catalan_core::Giant;

use crate::giant;

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

fn stacked(height: u32, top: &str, level: impl Fn(Giant) -> Giant) -> Giant {
    (0..height).fold(giant(top), |below, _| level(below))
}

#[test]
fn a_tower_is_built_compared_printed_read_and_dropped() {
    on_a_small_stack(|| {
        let level = |below: Giant| Giant::from(3).pow(&below) + 1u8;
        let (tower, taller) =
            (stacked(100_000, "10^10^100", level), stacked(100_000, "10^10^100 + 1", level));
        assert!(tower < taller && taller < giant("3^^100005"));
        assert!((&tower - &taller).is_negative());
        assert_eq!(giant(&tower.to_string()), tower);
        assert_eq!(&tower % 1000, stacked(30, "5", level) % 1000);
    });
}

#[test]
fn equal_towers_that_differ_in_every_level_are_equal() {
    on_a_small_stack(|| {
        let nines = stacked(10_000, "7^^4", |below| Giant::from(9).pow(&below));
        assert_eq!(nines, stacked(10_000, "7^^4", |below| Giant::from(3).pow(&(2 * below))));
        assert_eq!(giant("3^^10000"), giant(&vec!["3"; 10_000].join("^")));
        assert_eq!(giant("2^^70000"), Giant::from(giant("2^^70000").try_to_nat().unwrap()));
    });
}

#[test]
fn opaque_factors_nest_as_deep() {
    on_a_small_stack(|| {
        let levels: [fn(Giant) -> Giant; 4] = [
            |below| below.factorial().unwrap(),
            |below| (below + 1u8).pow(&1000.into()),
            |below| Giant::from(3).tetrate(&below).unwrap(),
            |below| Giant::from(3).arrow(&below, &3.into()).unwrap(),
        ];
        for level in levels {
            let deep = stacked(10_000, "3^^5", level);
            assert_eq!(giant(&deep.to_string()), deep);
            assert!(deep < level(deep.clone()) && deep < stacked(10_000, "3^^5 + 1", level));
            // Its sign may be open, but that is found in time.
            let difference = stacked(1000, "3^^5", level) - stacked(1000, "3^^5 + 1", level);
            assert!(!difference.checked_sign().is_ok_and(std::cmp::Ordering::is_ge));
            assert!(deep.last_digits(3).is_ok());
        }
        assert_eq!(giant(&format!("{}7{}", "(".repeat(100_000), ")".repeat(100_000))), giant("7"));
    });
}

#[test]
fn shared_parts_are_visited_once() {
    let level = |below: Giant| Giant::from(2).pow(&below) + Giant::from(3).pow(&below);
    let (shared, other) = (stacked(300, "3^^4", level), stacked(300, "3^^4 + 1", level));
    assert!(shared < other && shared.to_string().len() < 20_000);
    assert_eq!(giant(&shared.to_string()), shared);
    assert_eq!(shared % 1_000_000_007, other % 1_000_000_007);
}
