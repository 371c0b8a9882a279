//! Bitwise operations and truth tables.

use catalan_core::{Arithmetic, Catalan, blockwise};

use crate::{Outcome, as_binary, as_multiway, of, table, value};

examples! {
    dense: variables, formula;
    giant: giant_xor;
}

fn giant_xor<X: Catalan>() -> Outcome {
    let (x, y) = (of::<X>(12345).exp2().exp2().succ(), of::<X>(6789).exp2().exp2().pred());
    for xor in [x.checked_bitxor(&y)?, blockwise::bitwise(&x, &y, |a, b| a != b)?] {
        assert_eq!(
            as_multiway(&xor),
            "F [F [],F [F [],F [F [F []],F [F [F []],F []],F [],F [],F [],F [],\
             F [F []]]],F [F [F [F []],F [],F [F [F []]],F [],F [],F [],F [],\
             F [F []]],F [],F [F [],F [],F [F []],F [F []],F [],F [F []],F [],\
             F [],F [],F []]],F []]"
        );
        assert_eq!(value(&xor.catsize()), 46);
        assert_eq!(value(&xor.bitsize().pred().log2()?), 12345);
    }
    Ok(())
}

fn variables<X: Catalan>() -> Outcome {
    let columns = |n| table(0..n, |k| X::var(&of(n), &k).unwrap());
    assert_eq!(columns(3), [15, 51, 85]);
    assert_eq!(columns(4), [255, 3855, 13107, 21845]);
    assert_eq!(columns(5), [65535, 16_711_935, 252_645_135, 858_993_459, 1_431_655_765]);
    assert_eq!(value(&X::var(&of(3), &of(0))?.not_within(&of(8))?), 240);
    Ok(())
}

fn formula<X: Catalan>() -> Outcome {
    let table = X::cnf(&of(3), [[-1, -2, 3], [1, -2, 3], [-1, 2, -3], [-1, -2, -3], [1, 2, 3]])?;
    assert_eq!(as_binary(&table), "C (C E (C E E)) (C (C E E) (C E (C E E)))");
    assert_eq!(as_multiway(&table), "F [F [F [],F []],F [F []],F [],F []]");
    assert_eq!(value(&table), 88);
    Ok(())
}
