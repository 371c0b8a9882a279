//! Makes a number type out of a family that is not a tree: the programs of a stack machine.
//!
//! Run it with `cargo run --example new_family`.

use catalan_core::{Arithmetic, Catalan, Error, Nat};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Instruction {
    /// Puts a value on the stack.
    Load,
    /// Replaces the top two values by one.
    Apply,
}

use Instruction::{Apply, Load};

/// A program that never runs short of values and leaves exactly one.
#[derive(Clone, Debug, PartialEq, Catalan)]
#[catalan(with = stack_height)]
struct Program(Vec<Instruction>);

/// After the first load, the height of the stack traces a Dyck path.
mod stack_height {
    use super::{Apply, Error, Load, Program};

    pub fn to_dyck(program: &Program) -> Result<Vec<bool>, Error> {
        let mut height = 0_usize;
        for (position, instruction) in program.0.iter().enumerate() {
            height = match instruction {
                Load => height + 1,
                Apply if height >= 2 => height - 1,
                Apply => return Err(Error::invalid("`Apply` lacks two values").at(position)),
            };
        }
        if height != 1 {
            return Err(Error::invalid(format!("the program leaves {height} values")));
        }
        Ok(program.0[1..].iter().map(|&instruction| instruction == Load).collect())
    }

    pub fn from_dyck(word: &[bool]) -> Program {
        let rest = word.iter().map(|&rises| if rises { Load } else { Apply });
        Program([Load].into_iter().chain(rest).collect())
    }
}

fn main() -> Result<(), Error> {
    println!("The programs with three applications, and the number that each one is:");
    for program in Program::enumerate(3)? {
        println!("  {:>2}  {:?}", program.to_nat(), program.0);
    }

    let product = Program::from(2) * Program::from(3);
    assert_eq!(product.to_nat(), Nat::from(6_u8));
    println!("2 * 3 = {:?}", product.0);

    let giant = Program::best_case(100) + Program::from(2);
    println!("{} takes {} instructions", giant.to_nat(), giant.0.len());

    if let Err(error) = Program(vec![Load, Apply, Load]).validate() {
        println!("[Load, Apply, Load] is no program: {error}");
    }
    Ok(())
}
