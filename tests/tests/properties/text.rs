//! Digits and expressions, written and read.

use std::fmt::{Binary, Display, LowerHex, Octal, UpperHex};

use catalan_core::{Arithmetic, ErrorKind, Limits, Nat};
use catalan_instances::M;
use catalan_tests::strategies::{dense, for_all, runs, sparse, towers};
use proptest::prelude::*;

use crate::{exp2, n, refusal, tower};

fn under_every_flag(x: &(impl Display + LowerHex + UpperHex + Octal + Binary)) -> [String; 4] {
    [
        format!("{x} {x:x} {x:X} {x:o} {x:b}"),
        format!("{x:#x} {x:#X} {x:#o} {x:#b} {x:+} {x:+#x}"),
        format!("{x:50}|{x:<50}|{x:^50x}|{x:*>50o}|{x:é^51}"),
        format!("{x:050} {x:+050} {x:#050x} {x:#0150b} {x:<050} {x:.2}"),
    ]
}

#[test]
fn flags_act_as_on_primitive_integers() {
    let number = (any::<u128>(), 0..128).prop_map(|(bits, shift)| bits >> shift);
    for_all("flags", 200, &number, |number: u128| {
        prop_assert_eq!(under_every_flag(&Nat::from(number)), under_every_flag(&number));
        Ok(())
    });
}

#[test]
fn digits_in_every_radix() {
    let number = prop_oneof![8 => runs(12, 600), 4 => dense(300), 1 => sparse()];
    for_all("radixes", 150, &(number, 2..=36_u32), |(number, radix)| {
        let (digits, number) = (number.to_str_radix(radix), Nat::from(number));
        prop_assert_eq!(&number.to_str_radix(radix)?, &digits);
        prop_assert_eq!(&Nat::from_str_radix(&digits, radix)?, &number);
        prop_assert_eq!(&number.to_string().parse::<Nat>()?, &number);
        prop_assert_eq!(number.to_expression().parse::<Nat>()?, number);
        Ok(())
    });
}

#[test]
fn giants_are_short_expressions() {
    assert_eq!(exp2(100).exp2().pred().to_string(), "2^(2^100) - 1");
    assert_eq!(Nat::best_case(100).to_string(), "2^^100 - 1");
    assert_eq!(format!("{:>8}|{:-<8}", tower(9), tower(9)), "    2^^9|2^^9----");
    assert_eq!(refusal(tower(6).to_str_radix(10)), ErrorKind::TooLarge);
}

#[test]
fn expressions_read_back_and_depend_on_the_value_alone() {
    for_all("expressions", 300, &towers(60), |[x, y, z]| {
        let number = &x * &y + &z;
        let text = number.to_string();
        prop_assert_eq!(&text.parse::<Nat>()?, &number);
        prop_assert_eq!(&(z + y * x).to_string(), &text);
        prop_assert_eq!(Nat::from_dyck(&number.to_dyck()?)?.to_string(), text);
        Ok(())
    });
}

#[test]
fn shared_parts_are_written_once() {
    let doubling = (0..200).fold(tower(6), |x, _| (&x + &x).exp2() + x.exp2());
    for number in [doubling, Nat::best_case(1001) + Nat::best_case(1003)] {
        let text = number.to_string();
        assert!(text.len() < 50_000, "{} bytes", text.len());
        assert_eq!(text.parse::<Nat>().unwrap(), number);
    }
}

#[test]
fn malformed_text_is_refused() {
    for text in ["", " ", "-1", "1.5", "2^", "2^(3", "2^3)", "a1", "let a1 = a1; a1", "１", "1 2"]
    {
        assert_eq!(refusal(text.parse::<Nat>()), ErrorKind::Parse, "{text:?}");
    }
    for text in ["", "(", ")(", "()()", "(()))(()", "(a)"] {
        assert!(Nat::from_parens(text).is_err(), "{text:?}");
    }
    assert!("2^3 - 9".parse::<Nat>().is_err());
    assert!(Nat::from_str_radix("12", 2).is_err() && Nat::from_str_radix("1", 37).is_err());
    assert!(n(5).to_str_radix(1).is_err());
}

#[test]
fn arbitrary_text_never_panics() {
    let pieces =
        ["2", "0", "7", "99", "^", "^^", "(", ")", "+", "-", "*", " ", "let ", "a1", "=", ";"];
    let text = proptest::collection::vec(proptest::sample::select(pieces.to_vec()), 0..9);
    for_all("arbitrary text", 3000, &text, |pieces| {
        if let Ok(number) = pieces.concat().parse::<Nat>() {
            prop_assert_eq!(number.to_expression().parse::<Nat>()?, number);
        }
        Ok(())
    });
}

#[test]
fn giants_honour_the_case_and_the_sign_flags() {
    let giant = (n(0xabc) << tower(5)) + 0xef_u8;
    assert_eq!(format!("{giant:x}"), "0x2af * 2^(2^65536 + 0x2) + 0xef");
    assert_eq!(format!("{giant:+X}"), "+0x2AF * 2^(2^65536 + 0x2) + 0xEF");
    let exponent = tower(7) + 1_234_567_890_123_456_789_u64 + exp2(70_000);
    let named = exponent.clone().exp2().exp2() + exponent.exp2();
    assert!(format!("{named:+}").ends_with("; +2^(2^a1) + 2^a1"), "{named:+}");
    for number in [giant, named] {
        assert_eq!(format!("{number:+X}").parse(), Ok(number));
    }
}

#[test]
fn a_tree_whose_number_is_past_the_limits_reads_back() {
    let child = |height| M::from_nat(&exp2(1 << 20).exp2().checked_shl(&n(height)).unwrap().exp2());
    let tree = M::from_list((0..40).map(child)).unwrap();
    Limits::default().with_max_memory(10_000).scope(|| {
        let text = tree.to_string();
        assert!(text.starts_with("let a0 = 0; let a1 = (a0 + 1) * 2^(a0 + 1) - 1; "));
        assert!(text.parse() == Ok(tree));
    });
}
