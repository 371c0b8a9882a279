//! The names that stand for a number, and the famous ones that do not.

use catalan_core::{Error, Giant};

pub(super) type Constant = fn() -> Result<Giant, Error>;

const CONSTANTS: [(&str, Constant); 4] = [
    ("googol", googol),
    ("googolplex", || Giant::from(10).checked_pow(&googol()?)),
    ("graham", || Ok(Giant::graham())),
    // Steinhaus's 2 in a circle is 256 in 256 triangles, and x in a triangle is x^x.
    ("mega", || (0..256).try_fold(Giant::from(256), |x, _| x.checked_pow(&x))),
];

fn googol() -> Result<Giant, Error> {
    Giant::from(10).checked_pow(&100.into())
}

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    CONSTANTS.iter().map(|&(name, _)| name)
}

pub(super) fn find(name: &str) -> Option<Constant> {
    CONSTANTS.iter().find(|&&(known, _)| known == name).map(|&(_, constant)| constant)
}

/// Advice for an unknown name that is a number in another notation.
pub(super) fn pointer(name: &str) -> Option<&'static str> {
    let digits = name.trim_start_matches('e');
    let is_number = digits.starts_with(|c: char| c.is_ascii_digit())
        && digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'e');
    Some(match (name, name.len() - digits.len()) {
        ("moser" | "megiston" | "megistron", _) => {
            "only `mega` can be written here; arrows, as in `2{mega}3`, reach as far as Moser's number"
        }
        (_, 1) if is_number => {
            "Hyper-E is not read, and `#` starts a comment: write E100 as `1e100`, E100#2 as \
             `10^10^100`, and E100#n as `f(x) = 10^x; iterate(f, n, 100)`"
        }
        (_, 2..) if is_number => "write ee100 as `10^10^100` or `1e1e100`",
        _ => return None,
    })
}
