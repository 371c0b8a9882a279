use super::{Pair, increasing, is_permutation, placed};

/// Whether some entries are ordered as the pattern is, at indices that `allowed` accepts.
fn contains(entries: &[usize], pattern: &[usize], allowed: fn(&[usize]) -> bool) -> bool {
    let mut partial: Vec<Vec<usize>> = vec![Vec::new()];
    for next in pattern {
        let mut longer = Vec::new();
        for chosen in partial {
            for index in chosen.last().map_or(0, |last| last + 1)..entries.len() {
                let agrees =
                    |(&i, value): (&usize, _)| (entries[i] < entries[index]) == (value < next);
                if chosen.iter().zip(pattern).all(agrees) {
                    longer.push([&chosen[..], &[index]].concat());
                }
            }
        }
        partial = longer;
    }
    partial.iter().any(|chosen| allowed(chosen))
}

pub fn avoiding<const K: usize>(entries: &[usize], pattern: [usize; K]) -> Option<usize> {
    (is_permutation(entries) && !contains(entries, &pattern, |_| true)).then_some(entries.len())
}

fn alternates(entries: &[usize]) -> bool {
    (1..entries.len()).all(|i| (entries[i - 1] < entries[i]) == (i % 2 == 1))
}

/// The n for which the length is `2 * n + extra`.
fn half(length: usize, extra: usize) -> Option<usize> {
    (length % 2 == extra).then_some(length / 2)
}

pub fn alternating_avoiding_132(entries: &[usize]) -> Option<usize> {
    half(avoiding(entries, [1, 3, 2])?, 1).filter(|_| alternates(entries))
}

pub fn doubly_alternating_baxter(entries: &[usize]) -> Option<usize> {
    let place = |value| entries.iter().position(|&entry| entry == value);
    let inverse = (1..=entries.len()).map(place).collect::<Option<Vec<_>>>()?;
    let occurs = |pattern| contains(entries, pattern, |chosen| chosen[2] == chosen[1] + 1);
    let baxter = || !occurs(&[2, 4, 1, 3]) && !occurs(&[3, 1, 4, 2]);
    half(entries.len(), 0).filter(|_| alternates(entries) && alternates(&inverse) && baxter())
}

pub fn dumont(entries: &[usize]) -> Option<usize> {
    let dumont = placed(entries).all(|(i, entry)| (entry < i) == (i % 2 == 0));
    half(entries.len(), 0).filter(|_| dumont && avoiding(entries, [3, 1, 4, 2]).is_some())
}

/// Counts the points that are the least of their cycle.
fn cycles(images: &[usize]) -> Option<usize> {
    let orbit = |start| std::iter::successors(Some(start), |&point| Some(images[point - 1]));
    let is_least = |&start: &usize| orbit(start).take(images.len()).all(|point| point >= start);
    is_permutation(images).then(|| (1..=images.len()).filter(is_least).count())
}

pub fn one_descent_cycle(images: &[usize]) -> Option<usize> {
    let n = half(images.len(), 1)?;
    (cycles(images)? == 1 && increasing(&images[..n]) && increasing(&images[n..])).then_some(n)
}

pub fn kreweras_pair([u, v]: &[Vec<usize>; 2]) -> Option<usize> {
    let n = u.len();
    let counted = cycles(u)? + cycles(v)? == n + 1 || n == 0;
    (v.len() == n && counted && placed(u).all(|(i, j)| v[j - 1] == i % n + 1)).then_some(n)
}

pub fn monotone_factorisation(swaps: &[Pair]) -> Option<usize> {
    let n = swaps.len();
    let apply = |x, &[a, b]: &Pair| if x == a || x == b { a + b - x } else { x };
    let rotates = (0..=n).all(|x| swaps.iter().fold(x, apply) == (x + 1) % (n + 1));
    let monotone = swaps.is_sorted_by_key(|swap| swap[1]);
    (rotates && monotone && swaps.iter().all(|&[a, b]| a < b && b <= n)).then_some(n)
}

pub fn fully_commutative((n, runs): &(usize, Vec<Pair>)) -> Option<usize> {
    let word: Vec<_> = runs.iter().flat_map(|&[high, low]| (low..=high).rev()).collect();
    let recut = word.chunk_by(|&a, &b| a == b + 1).map(|run| [run[0], run[run.len() - 1]]);
    let sound_at = |(index, &x): (usize, &usize)| {
        let before = || word[..index].iter().rev();
        // If x could move back past a greater letter, the word would not be the least.
        let least = before().take_while(|y| y.abs_diff(x) > 1).all(|&y| y < x);
        // Two successive x can close in on each other unless two letters between them block it.
        let blockers = before().take_while(|&&y| y != x).filter(|y| y.abs_diff(x) == 1).count();
        (1..*n).contains(&x) && least && (blockers >= 2 || !word[..index].contains(&x))
    };
    (recut.eq(runs.iter().copied()) && word.iter().enumerate().all(sound_at)).then_some(*n)
}
