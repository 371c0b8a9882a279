//! Telling a comment from a primorial: `31# + 1` must not pass for 31.

use super::characters::plain;
use super::lexer::{Token, scan};
use super::step::Operator;
use crate::diagnostic::Diagnostic;

/// Refuses a `#` right at `end`, where a number or a bracket ends, if the rest of the line is empty
/// or could go on with an expression.
pub(crate) fn check(line: &str, end: usize) -> Result<(), Diagnostic> {
    let Some(sign) = line[end..].chars().next().filter(|&c| plain(c) == '#') else { return Ok(()) };
    let after = end + sign.len_utf8();
    let is_heading = line[after..].starts_with(|c| plain(c) == '#');
    if is_heading || !could_follow_an_operand(line, after) {
        return Ok(());
    }
    Err(Diagnostic::new("this `#` could be a primorial or the start of a comment")
        .at(end..after)
        .help("write `primorial(31)` for 31#, or put a space before a comment"))
}

/// Looks as far as the next operand and the token after it, which is where prose gives itself away.
fn could_follow_an_operand(line: &str, mut place: usize) -> bool {
    let mut next = || {
        let (token, span) = scan(line, place).ok()?;
        place = span.end;
        Some(token)
    };
    let mut token = next();
    while matches!(token, Some(Token::Factorial | Token::Superscript)) {
        token = next();
    }
    match token {
        Some(Token::End | Token::Close) => return true,
        Some(Token::Operator(_) | Token::Link | Token::Comma | Token::Semicolon) => token = next(),
        _ => return false,
    }
    if matches!(token, Some(Token::End | Token::Let)) {
        return true;
    }
    while matches!(token, Some(Token::Open | Token::Operator(Operator::Add | Operator::Subtract))) {
        token = next();
    }
    match token {
        Some(Token::Number) => true,
        Some(Token::Name) => !matches!(next(), None | Some(Token::Name | Token::Number)),
        _ => false,
    }
}
