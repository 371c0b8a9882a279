use std::cmp::Reverse;

use super::Pair;

/// An order on four elements, as all its pairs `[lower, higher]`.
type Suborder = &'static [Pair];

const TWO_PLUS_TWO: Suborder = &[[0, 1], [2, 3]];
pub const THREE_PLUS_ONE: Suborder = &[[0, 1], [1, 2], [0, 2]];
pub const N: Suborder = &[[0, 1], [2, 1], [2, 3]];

/// Whether the chosen elements can be extended to a copy of the suborder.
fn embeds(less: &[Vec<bool>], suborder: Suborder, chosen: &[usize]) -> bool {
    let k = chosen.len();
    let fits = |next: usize| {
        chosen.iter().enumerate().all(|(i, &earlier)| {
            earlier != next
                && less[earlier][next] == suborder.contains(&[i, k])
                && less[next][earlier] == suborder.contains(&[k, i])
        })
    };
    k == 4 || (0..less.len()).any(|x| fits(x) && embeds(less, suborder, &[chosen, &[x]].concat()))
}

pub fn interval_order(degrees: &[Pair], banned: Suborder) -> Option<usize> {
    // Without 2+2 the sets of elements above are nested, so whatever is below an element must be
    // those with the most above them.
    let n = degrees.len();
    let mut elements = degrees.to_vec();
    elements.sort_by_key(|&[_, above]| Reverse(above));
    let less: Vec<Vec<_>> = (0..n).map(|x| elements.iter().map(|y| x < y[0]).collect()).collect();
    let counted = elements.iter().zip(&less).all(|(&[below, above], row)| {
        below < n && row.iter().filter(|&&higher| higher).count() == above
    });
    let transitive =
        |x: usize| (0..n).all(|y| (0..n).all(|z| less[x][z] || !less[x][y] || !less[y][z]));
    let is_order = (0..n).all(|x| !less[x][x] && transitive(x));
    let free = !embeds(&less, TWO_PLUS_TWO, &[]) && !embeds(&less, banned, &[]);
    (degrees.is_sorted() && counted && is_order && free).then_some(n)
}

pub fn unit_interval_graph(cliques: &[Pair]) -> Option<usize> {
    let n = cliques.iter().map(|clique| clique[1]).max().unwrap_or(0);
    let joined = |a, b| a == b || cliques.iter().any(|&[first, last]| first <= a && b <= last);
    let is_clique = |a, b| 1 <= a && b <= n && joined(a, b);
    let maximal = |&[a, b]: &Pair| is_clique(a, b) && !is_clique(a - 1, b) && !is_clique(a, b + 1);
    let found = (1..=n).flat_map(|a| (a..=n).map(move |b| [a, b])).filter(maximal);
    found.eq(cliques.iter().copied()).then_some(n)
}
