//! What the characters that people paste stand for.

/// The ASCII character that `c` stands for, or `c` itself.
#[inline]
pub(super) fn plain(c: char) -> char {
    match c {
        ' '..='~' => c,
        '×' | '·' | '⋅' | '∙' | '∗' | '✕' | '⨯' => '*',
        '−' | '‐' | '‑' | '‒' | '–' | '—' => '-',
        '÷' | '∕' | '⁄' => '/',
        '↑' | 'ˆ' => '^',
        '“' | '”' | '„' | '«' | '»' => '"',
        '‘' | '’' | '‚' => '\'',
        // Full-width forms, from East Asian keyboards.
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        // Zero-width and direction marks, and the Ctrl-Z that ends a DOS file.
        '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{FEFF}' | '\u{1A}' => {
            ' '
        }
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

/// The ASCII digit that a superscript stands for.
pub(super) fn superscript(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..).find_map(|(raised, digit)| (raised == c).then_some(digit))
}

/// Whether `c` can be part of a name or a number.
pub(super) fn is_word(c: char) -> bool {
    let c = plain(c);
    c.is_alphabetic() || c.is_ascii_digit() || c == '_'
}

/// The length in bytes of the longest prefix whose characters all pass.
pub(super) fn prefix_length(text: &str, passes: impl Fn(char) -> bool) -> usize {
    text.find(|c| !passes(c)).unwrap_or(text.len())
}

/// The length in bytes of the prefix of `text` that stands for `symbol`.
pub(super) fn match_symbol(text: &str, symbol: &str) -> Option<usize> {
    let mut chars = text.chars();
    let matches = symbol.chars().all(|expected| chars.next().map(plain) == Some(expected));
    matches.then(|| text.len() - chars.as_str().len())
}

/// A name as it is looked up.
pub(super) fn folded(name: &str) -> String {
    name.chars().map(plain).flat_map(char::to_lowercase).collect()
}
