//! `catalan functions`.

use catalan_calc::Function;
/// Every function and what it does, one a line.
pub(crate) fn list() -> String {
    let all = Function::all();
    let width = all.iter().map(|function| function.signature().len()).max().unwrap_or(0);
    let row =
        |function: &Function| format!("{:width$}  {}", function.signature(), function.summary());
    all.iter().map(row).collect::<Vec<_>>().join("\n")
}
