//! Treats a number as a truth table, with one bit for each assignment of the variables.
//!
//! Run it with `cargo run --example truth_table`.

use catalan_core::{Arithmetic, Error, Nat};

/// "Exactly one of three", as clauses in which `-2` stands for "not the second variable".
const EXACTLY_ONE: [&[i32]; 4] = [&[1, 2, 3], &[-1, -2], &[-1, -3], &[-2, -3]];

fn main() -> Result<(), Error> {
    let three = Nat::from(3_u8);
    let formula = Nat::cnf(&three, EXACTLY_ONE)?;
    let column = |index: u8| Nat::var(&three, &index.into());
    let columns = [column(0)?, column(1)?, column(2)?, formula];

    println!("a b c  exactly one");
    for row in Nat::naturals().take(8) {
        let [a, b, c, holds] = columns.each_ref().map(|table| u8::from(table.bit(&row)));
        println!("{a} {b} {c}  {holds}");
    }

    // With 200 variables a table has 2^200 bits, but these ones lie in a few long runs.
    let variables = Nat::from(200_u8);
    let premises = Nat::cnf(&variables, [[-1, 2], [-2, 3]])?;
    let conclusion = Nat::cnf(&variables, [[-1, 3]])?;
    println!("Of 2^200 assignments, {} satisfy a => b and b => c.", premises.popcount());
    println!("Of those, {} break a => c.", premises.and_not(&conclusion)?.popcount());
    Ok(())
}
