//! A number's expression, typeset.

use catalan_core::{Error, Giant};

/// A formula of more tokens fits no page. This also bounds how deep the typesetter recurses.
const MOST_TOKENS: usize = 400;

/// A longer literal shows only its ends, each of [`END_DIGITS`].
const MOST_DIGITS: usize = 60;
const END_DIGITS: usize = 10;

/// The [expression](Giant::to_expression) of a number as LaTeX for math mode, or nothing if it is too
/// long for a page. A literal of over 60 digits shows its ends and its length.
///
/// # Errors
///
/// If it is cancelled through [`watch`](catalan_core::watch).
///
/// ```
/// let formula = catalan_calc::latex(&"(10^10^100 - 1) / 9".parse()?)?;
/// assert_eq!(formula.unwrap(), r"\frac{10^{10^{100}} - 1}{9}");
/// # Ok::<(), catalan_core::Error>(())
/// ```
pub fn latex(number: &Giant) -> Result<Option<String>, Error> {
    let text = number.try_to_expression()?;
    let tokens: Vec<_> = tokens(&text).take(MOST_TOKENS + 1).collect();
    Ok((tokens.len() <= MOST_TOKENS).then(|| Typesetter(&tokens).formula()).flatten())
}

/// Words, runs of carets, and single marks.
fn tokens(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        text = text.trim_start();
        let first = text.chars().next()?;
        let rest = match first {
            '^' => text.trim_start_matches('^'),
            _ if first.is_alphanumeric() => text.trim_start_matches(is_in_word),
            _ => &text[first.len_utf8()..],
        };
        let token = &text[..text.len() - rest.len()];
        text = rest;
        Some(token)
    })
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Typeset text, and whether it needs brackets beside other text on its line.
struct Part {
    bare: String,
    is_bracketed: bool,
}

impl Part {
    fn plain(bare: String) -> Self {
        Self { bare, is_bracketed: false }
    }

    fn inline(self) -> String {
        if self.is_bracketed { format!(r"\left({}\right)", self.bare) } else { self.bare }
    }
}

/// Follows the grammar of giant text in `docs/formats.md`, over the tokens that are left.
struct Typesetter<'a>(&'a [&'a str]);

impl<'a> Typesetter<'a> {
    fn take(&mut self, is_wanted: impl Fn(&str) -> bool) -> Option<&'a str> {
        let (token, rest) = self.0.split_first().filter(|(token, _)| is_wanted(token))?;
        self.0 = rest;
        Some(token)
    }

    fn skip(&mut self, mark: &str) -> Option<()> {
        self.take(|token| token == mark).map(drop)
    }

    fn formula(mut self) -> Option<String> {
        let mut names = Vec::new();
        while self.skip("let").is_some() {
            let name = self.operand()?.bare;
            self.skip("=")?;
            names.push(format!("{name} = {}", self.sum()?.bare));
            self.skip(";")?;
        }
        let mut formula = self.sum()?.bare;
        if !names.is_empty() {
            formula.extend([r" \quad \text{where } ", &names.join(r",\ ")]);
        }
        self.0.is_empty().then_some(formula)
    }

    fn sum(&mut self) -> Option<Part> {
        let is_sign = |token: &str| matches!(token, "+" | "-");
        let mut sum = match self.take(is_sign) {
            Some(sign) => Part::plain(format!("{sign}{}", self.product()?.inline())),
            None => self.product()?,
        };
        while let Some(sign) = self.take(is_sign) {
            sum = Part::plain(format!("{} {sign} {}", sum.inline(), self.product()?.inline()));
        }
        Some(sum)
    }

    fn product(&mut self) -> Option<Part> {
        let mut product = self.power()?;
        while let Some(mark) = self.take(|token| matches!(token, "*" | "/")) {
            let next = self.power()?;
            product = Part::plain(match mark {
                "*" => format!(r"{} \cdot {}", product.inline(), next.inline()),
                _ => format!(r"\frac{{{}}}{{{}}}", product.bare, next.bare),
            });
        }
        Some(product)
    }

    fn power(&mut self) -> Option<Part> {
        let mut base = self.operand()?;
        if self.skip("!").is_some() {
            base = Part::plain(base.inline() + "!");
        }
        let Some(carets) = self.take(|token| token.starts_with('^')) else { return Some(base) };
        let (base, above) = (base.inline(), self.power()?);
        Some(match carets.len() {
            1 => Part::plain(format!("{base}^{{{}}}", above.bare)),
            count => arrows(&base, &r"\uparrow".repeat(count), &above.inline()),
        })
    }

    fn operand(&mut self) -> Option<Part> {
        if self.skip("(").is_some() {
            let bare = self.sum()?.bare;
            return self.skip(")").map(|()| Part { bare, is_bracketed: true });
        }
        let word = self.take(|token| token.starts_with(char::is_alphanumeric))?;
        if self.skip("(").is_none() {
            return Some(Part::plain(atom(word)));
        }
        let mut arguments = vec![self.sum()?.bare];
        while self.skip(",").is_some() {
            arguments.push(self.sum()?.bare);
        }
        self.skip(")")?;
        let name = word.replace('_', r"\_");
        Some(Part::plain(format!(r"\operatorname{{{name}}}\left({}\right)", arguments.join(", "))))
    }
}

/// Arrows stand on the line, where a reader would not know how tightly they bind.
fn arrows(base: &str, arrows: &str, height: &str) -> Part {
    Part { bare: format!("{base} {arrows} {height}"), is_bracketed: true }
}

/// A literal, or a name with its number as an index.
fn atom(word: &str) -> String {
    let (letters, digits) = word.split_at(word.trim_end_matches(char::is_numeric).len());
    match (letters, digits.len()) {
        ("", length) if length > MOST_DIGITS => {
            let (first, last) = (&digits[..END_DIGITS], &digits[length - END_DIGITS..]);
            format!(r"{{\underbrace{{{first} \ldots {last}}}_{{{length} \text{{ digits}}}}}}")
        }
        ("", _) | (_, 0) => word.to_owned(),
        _ => format!("{letters}_{{{digits}}}"),
    }
}
