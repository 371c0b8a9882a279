//! Each statistic and map as it is defined, with no thought for speed.

use std::collections::BTreeSet;

fn text(word: &[bool]) -> String {
    word.iter().map(|&up| if up { 'U' } else { 'D' }).collect()
}

/// The height after this many steps.
fn height(word: &[bool], steps: usize) -> usize {
    2 * word[..steps].iter().filter(|&&up| up).count() - steps
}

fn area_sequence(word: &[bool]) -> Vec<usize> {
    (0..word.len()).filter(|&i| word[i]).map(|i| height(word, i)).collect()
}

/// The index of the D that closes the U at `start`.
pub fn partner(word: &[bool], start: usize) -> usize {
    (start + 1..word.len()).find(|&end| height(word, end + 1) == height(word, start)).unwrap()
}

/// L and R in `U L D R`.
fn halves(word: &[bool]) -> Option<(&[bool], &[bool])> {
    let end = word.first().map(|_| partner(word, 0))?;
    Some((&word[1..end], &word[end + 1..]))
}

/// From the size down to 0.
fn bounces(word: &[bool]) -> Vec<usize> {
    let a = area_sequence(word);
    std::iter::successors(Some(a.len()), |&j| (j > 0).then(|| j - 1 - a[j - 1])).collect()
}

fn strahler(word: &[bool]) -> usize {
    halves(word).map_or(0, |(left, right)| match (strahler(left), strahler(right)) {
        (x, y) if x == y => x + 1,
        (x, y) => x.max(y),
    })
}

pub fn statistic(name: &str, word: &[bool]) -> u64 {
    let (a, text) = (area_sequence(word), text(word));
    let places = |turn: &str| -> Vec<_> {
        (0..text.len()).filter(|&i| text[i..].starts_with(turn)).map(|i| i + 1).collect()
    };
    let value = match name {
        "area" => a.iter().sum(),
        "dinv" => {
            (0..a.len()).map(|j| (0..j).filter(|&i| a[i] == a[j] || a[i] == a[j] + 1).count()).sum()
        }
        "bounce" => bounces(word)[1..].iter().sum(),
        "major-index" => places("DU").iter().sum(),
        "peaks" => places("UD").len(),
        "valleys" => places("DU").len(),
        "double-rises" => places("UU").len(),
        "height" => (0..=word.len()).map(|steps| height(word, steps)).max().unwrap(),
        "returns" => (1..=word.len()).filter(|&steps| height(word, steps) == 0).count(),
        "initial-rises" => text.find('D').unwrap_or(0),
        "first-return" => halves(word).map_or(0, |(left, _)| left.len() / 2 + 1),
        // A peak whose shorter run has k steps is the centre of k pyramids.
        "pyramid-weight" => {
            (1..=a.len()).map(|k| places(&("U".repeat(k) + &"D".repeat(k))).len()).sum()
        }
        "strahler" => strahler(word),
        _ => panic!("{name} has no definition"),
    };
    value as u64
}

fn mirror(word: &[bool]) -> String {
    halves(word)
        .map_or_else(String::new, |(left, right)| format!("U{}D{}", mirror(right), mirror(left)))
}

fn zeta(word: &[bool]) -> String {
    let a = area_sequence(word);
    // `above` is k + 1.
    let block = |above: usize| {
        let letters = a.iter().rev().filter(move |&&x| x + 1 == above || x == above);
        letters.map(move |&x| if x == above { 'D' } else { 'U' })
    };
    (0..=a.len()).rev().flat_map(block).collect()
}

/// The pairs of the noncrossing matching, after each point has moved back by `turn`.
fn matching(word: &[bool], turn: usize) -> BTreeSet<BTreeSet<usize>> {
    let pair = |start| [start, partner(word, start)].map(|i| (i + word.len() - turn) % word.len());
    (0..word.len()).filter(|&i| word[i]).map(|start| pair(start).into()).collect()
}

/// For each point of the noncrossing partition, a label of its block: a run of D closes one block.
fn blocks(word: &[bool]) -> Vec<usize> {
    let run_start = |end: usize| (0..end).rfind(|&i| word[i]).unwrap();
    (0..word.len()).filter(|&i| word[i]).map(|start| run_start(partner(word, start))).collect()
}

/// With i' between i and i + 1, two such points share a block when no block of the word parts them.
fn is_complement(word: &[bool], image: &[bool]) -> bool {
    let (points, primes) = (blocks(word), blocks(image));
    let are_parted = |i: usize, j: usize| {
        let outside = [&points[..=i], &points[j + 1..]].concat();
        points[i + 1..=j].iter().any(|block| outside.contains(block))
    };
    (0..points.len()).all(|j| (0..j).all(|i| (primes[i] == primes[j]) != are_parted(i, j)))
}

pub fn is_image(name: &str, word: &[bool], image: &[bool]) -> bool {
    let pyramid = |k: usize| "U".repeat(k) + &"D".repeat(k);
    let found = text(image);
    word.len() == image.len()
        && match name {
            "reverse" => word.iter().rev().zip(image).all(|(x, y)| x != y),
            "mirror" => found == mirror(word),
            "zeta" => found == zeta(word),
            "inverse-zeta" => zeta(image) == text(word),
            "bounce-path" => {
                found
                    == bounces(word)
                        .windows(2)
                        .rev()
                        .map(|j| pyramid(j[0] - j[1]))
                        .collect::<String>()
            }
            "promotion" => matching(word, 1) == matching(image, 0),
            "kreweras" => is_complement(word, image),
            _ => panic!("{name} has no definition"),
        }
}
