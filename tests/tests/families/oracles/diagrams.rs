//! Tilings, Young diagrams, polyominoes and heaps.

use super::{Pair, any_two, increasing, is_permutation, placed};

pub fn staircase_tiling(rectangles: &[[usize; 4]]) -> Option<usize> {
    let n = rectangles.len();
    let cells_of = |&[top, left, bottom, right]: &[usize; 4]| {
        (top..=bottom).flat_map(move |row| (left..=right).map(move |column| (row, column)))
    };
    let mut covered: Vec<_> = rectangles.iter().flat_map(cells_of).collect();
    covered.sort_unstable();
    let staircase = cells_of(&[1, 1, n, n]).filter(|(row, column)| row + column <= n + 1);
    let none_empty = rectangles.iter().all(|rectangle| cells_of(rectangle).next().is_some());
    (increasing(rectangles) && none_empty && staircase.eq(covered)).then_some(n)
}

fn is_young(rows: &[usize]) -> bool {
    rows.iter().rev().is_sorted()
}

fn column_length(rows: &[usize], column: usize) -> usize {
    rows.iter().filter(|&&length| length >= column).count()
}

pub fn staircase_partition(rows: &[usize]) -> Option<usize> {
    let n = rows.len();
    (is_young(rows) && placed(rows).all(|(i, length)| length <= n - i)).then_some(n)
}

pub fn column_dominant(rows: &[usize]) -> Option<usize> {
    let n = rows.len();
    let fits = n == 0 || rows[0] < n && column_length(rows, 1) < n;
    let dominant = placed(rows).all(|(i, length)| length < i || column_length(rows, i) >= length);
    (is_young(rows) && fits && dominant).then_some(n)
}

type Tableau = [Vec<usize>; 2];

fn standard_shape(rows @ [top, bottom]: &Tableau) -> Option<Pair> {
    let columns = top.len() >= bottom.len() && top.iter().zip(bottom).all(|(a, b)| a < b);
    let standard = is_permutation(&rows.concat()) && increasing(top) && increasing(bottom);
    (standard && columns).then_some([top.len(), bottom.len()])
}

pub fn two_row_tableau(tableau: &Tableau) -> Option<usize> {
    let [top, bottom] = standard_shape(tableau)?;
    (top == bottom).then_some(top)
}

pub fn tableau_pair([first, second]: &[Tableau; 2]) -> Option<usize> {
    let shape = standard_shape(first)?;
    (standard_shape(second)? == shape).then_some(shape[0] + shape[1])
}

pub fn catalan_tableau([rows, dots]: &[Vec<usize>; 2]) -> Option<usize> {
    let one_each = dots.len() == rows.first().copied().unwrap_or(0);
    let inside = placed(dots).all(|(column, row)| (1..=column_length(rows, column)).contains(&row));
    let hemmed_in =
        |row, column: usize| dots[column - 1] < row && dots[..column - 1].contains(&row);
    let free = || placed(rows).all(|(row, length)| !(1..=length).any(|c| hemmed_in(row, c)));
    (is_young(rows) && one_each && inside && free()).then_some(rows.len() + dots.len())
}

pub fn parallelogram(columns: &[Pair]) -> Option<usize> {
    let Some(&[_, height]) = columns.last() else { return Some(0) };
    let joined = columns.is_sorted_by(|a, b| a[0] <= b[0] && a[1] <= b[1] && b[0] < a[1]);
    let filled = columns.iter().all(|[bottom, top]| bottom < top);
    (columns[0][0] == 0 && joined && filled).then(|| columns.len() + height - 1)
}

pub fn coin_stack(rows: &[Vec<Pair>]) -> Option<usize> {
    let coins = |row: &Vec<Pair>| row.iter().flat_map(|&[a, b]| a..=b).collect::<Vec<_>>();
    let stack: Vec<_> = rows.iter().map(coins).collect();
    let written_right = rows.iter().zip(&stack).all(|(row, coins)| {
        let runs = coins.chunk_by(|a, b| a + 1 == *b).map(|run| [run[0], run[run.len() - 1]]);
        !row.is_empty() && increasing(coins) && runs.eq(row.iter().copied())
    });
    let rests = |[below, row]: &[Vec<usize>; 2]| {
        row.iter().all(|&j| below.contains(&j) && below.contains(&(j + 1)))
    };
    let bottom = stack.first().map_or(&[][..], |coins| coins);
    (written_right && is_permutation(bottom) && stack.array_windows().all(rests))
        .then_some(bottom.len())
}

pub fn directed_animal(points: &[Pair]) -> Option<usize> {
    let mut reached = Vec::new();
    let mut frontier = vec![[0, 0]];
    while let Some([x, y]) = frontier.pop() {
        if y <= x && points.contains(&[x, y]) && !reached.contains(&[x, y]) {
            reached.push([x, y]);
            frontier.extend([[x + 1, y], [x, y + 1], [x + 1, y + 1]]);
        }
    }
    reached.sort_unstable();
    (reached == points).then_some(points.len())
}

pub fn kepler_tower(walls: &[Vec<Vec<usize>>]) -> Option<usize> {
    let is_wall = |(rings, k): (&Vec<Vec<usize>>, u32)| {
        let places = 2_usize.pow(k);
        let near = |a: &usize, b: &usize| [0, 1, places - 1].contains(&a.abs_diff(*b));
        let is_ring = |ring: &Vec<usize>| {
            let in_range = ring.iter().all(|place| (1..=places).contains(place));
            !ring.is_empty() && increasing(ring) && in_range && !any_two(ring, near)
        };
        let rests = |[below, ring]: &[Vec<usize>; 2]| {
            ring.iter().all(|brick| below.iter().any(|lower| near(brick, lower)))
        };
        rings.first() == Some(&(1..=places).filter(|place| place % 2 == 1).collect())
            && rings.iter().all(is_ring)
            && rings.array_windows().all(rests)
    };
    walls.iter().zip(1..).all(is_wall).then(|| walls.concat().concat().len())
}
