use super::{any_two, increasing, placed};

fn initial_sums(entries: &[usize]) -> Vec<usize> {
    (1..=entries.len()).map(|length| entries[..length].iter().sum()).collect()
}

pub fn lukasiewicz(entries: &[usize]) -> Option<usize> {
    let n = entries.len().checked_sub(1)?;
    let sums = initial_sums(entries);
    (sums[n] == n && placed(&sums[..n]).all(|(k, sum)| sum >= k)).then_some(n)
}

pub fn frieze_quiddity(entries: &[i64]) -> Option<usize> {
    let n = entries.len().checked_sub(2)?;
    let closes = |start: usize| {
        let mut continuants = vec![0, 1];
        for (k, entry) in entries.iter().cycle().skip(start).take(n + 1).enumerate() {
            continuants.push(entry * continuants[k + 1] - continuants[k]);
        }
        continuants.ends_with(&[1, 0]) && continuants[1..=n].iter().all(|&value| value > 0)
    };
    (0..entries.len()).all(closes).then_some(n)
}

pub fn parking_function(entries: &[usize]) -> Option<usize> {
    let bounded = placed(entries).all(|(i, entry)| (1..=i).contains(&entry));
    (entries.is_sorted() && bounded).then_some(entries.len())
}

pub fn area_sequence(entries: &[usize]) -> Option<usize> {
    let gentle = entries.is_sorted_by(|&a, &b| b <= a + 1);
    (matches!(entries, [] | [0, ..]) && gentle).then_some(entries.len())
}

pub fn catalan_code(entries: &[usize]) -> Option<usize> {
    let n = entries.len();
    let sums: Vec<_> = placed(entries).filter(|entry| entry.1 > 0).map(|(i, a)| i + a).collect();
    (increasing(&sums) && sums.iter().all(|&sum| sum <= n)).then_some(n)
}

pub fn bracket_vector(entries: &[usize]) -> Option<usize> {
    let n = entries.len();
    let intervals: Vec<_> = placed(entries).collect();
    let overlap = any_two(&intervals, |&(a, b), &(c, d)| a < c && c <= b && b < d);
    (!overlap && intervals.iter().all(|&(i, end)| i <= end && end <= n)).then_some(n)
}

pub fn self_describing(entries: &[usize]) -> Option<usize> {
    let describes = |(i, a)| entries[..i].iter().filter(|&&earlier| earlier < a).count() == a;
    placed(entries).all(describes).then_some(entries.len())
}

pub fn zero_sum(members: &[usize]) -> Option<usize> {
    let n = members.len();
    let in_range = members.is_sorted() && members.iter().all(|&member| member <= n);
    (in_range && members.iter().sum::<usize>() % (n + 1) == 0).then_some(n)
}

pub fn dominating_pair([a, b]: &[Vec<usize>; 2]) -> Option<usize> {
    let n = a.iter().sum();
    let alike = a.len() == b.len() && n == b.iter().sum::<usize>();
    let ahead = initial_sums(a).into_iter().zip(initial_sums(b)).all(|(a, b)| a >= b);
    (alike && ahead && !a.contains(&0) && !b.contains(&0)).then_some(n)
}

pub fn semigroup_ideal(least: &[usize]) -> Option<usize> {
    let n = least.len();
    let holds =
        |x: usize| least.iter().any(|&member| member <= x && (x - member).is_multiple_of(n));
    let one_per_class = !any_two(least, |a, b| a % n == b % n);
    let closed = least.iter().all(|member| holds(member + n + 1));
    (increasing(least) && one_per_class && closed && (n == 0 || holds(0))).then_some(n)
}
