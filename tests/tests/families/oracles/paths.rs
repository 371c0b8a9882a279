/// The height before each step, and at the end.
fn heights(word: &str) -> Vec<i32> {
    let mut heights = vec![0];
    for (index, step) in word.chars().enumerate() {
        heights.push(heights[index] + i32::from(step == 'U') - i32::from(step == 'D'));
    }
    heights
}

fn count(word: &str, step: char) -> usize {
    word.matches(step).count()
}

fn is_over(word: &str, alphabet: &str) -> bool {
    word.chars().all(|step| alphabet.contains(step))
}

fn is_excursion(word: &str, alphabet: &str) -> bool {
    let balanced = count(word, 'U') == count(word, 'D');
    is_over(word, alphabet) && balanced && heights(word).iter().all(|&height| height >= 0)
}

/// The heights at which a factor starts.
fn starts(word: &str, factor: &str) -> Vec<i32> {
    let heights = heights(word);
    word.match_indices(factor).map(|(index, _)| heights[index]).collect()
}

pub fn dyck(word: &str) -> Option<usize> {
    is_excursion(word, "UD").then(|| count(word, 'U'))
}

pub fn odd_return(word: &str) -> Option<usize> {
    let heights = heights(word);
    let mut returns = (1..=word.len()).filter(|&end| heights[end] == 0);
    let odd = returns.all(|end| (end - word[..end].trim_end_matches('D').len()) % 2 == 1);
    dyck(word)?.checked_sub(1).filter(|_| odd)
}

pub fn no_height_two_peak(word: &str) -> Option<usize> {
    dyck(word)?.checked_sub(1).filter(|_| !starts(word, "UD").contains(&1))
}

pub fn two_coloured_motzkin(word: &str) -> Option<usize> {
    (is_excursion(word, "UDAB") && !starts(word, "B").contains(&0)).then_some(word.len())
}

pub fn schroder_without(word: &str, factor: &str) -> Option<usize> {
    (is_excursion(word, "UDH") && !word.contains(factor)).then(|| word.len() - count(word, 'D'))
}

pub fn valleyless_arch(word: &str) -> Option<usize> {
    let grounded = heights(word).iter().filter(|&&height| height == 0).count();
    let arch = word.is_empty() || word.starts_with('U') && grounded == 2;
    schroder_without(word, "DU").filter(|_| arch)
}

pub fn chung_feller(word: &str) -> Option<usize> {
    let n = count(word, 'U');
    let low = starts(word, "U").iter().filter(|&&height| height < 0).count();
    (is_over(word, "UD") && count(word, 'D') == n && low == n / 2).then_some(n)
}

pub fn necklace(word: &str) -> Option<usize> {
    let n = count(word, 'U');
    let least = (0..word.len()).all(|cut| *word <= *[&word[cut..], &word[..cut]].concat());
    (is_over(word, "UD") && count(word, 'D') == n + 1 && least).then_some(n)
}

pub fn height_bounded_pair([p, q]: &[String; 2]) -> Option<usize> {
    let n = dyck(p)? + dyck(q)?;
    let top = |word| heights(word).into_iter().max();
    (top(p)? <= top(q)? + 1 && (!p.is_empty() || n == 0)).then_some(n)
}
