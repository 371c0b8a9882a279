//! Representation size, enumeration, duality and depth.

use std::cmp::Ordering::{Equal, Greater, Less};

use catalan_core::{Arithmetic, Catalan, Nat};

use crate::{Outcome, as_binary, as_multiway, of, table, value, values};

examples! {
    dense: sizes, catalan_numbers, objects_of_a_size, best_and_worst, duals;
    giant: dual_of_a_tower, order_of_duals, depths;
}

fn sizes<X: Catalan>() -> Outcome {
    assert_eq!(table([0, 100, 1000, 10000], |x: X| x.catsize().view()), [0, 7, 9, 13]);
    assert_eq!(table([16, 32, 64, 256], |x: X| x.exp2().catsize().view()), [5, 6, 6, 6]);
    assert_eq!(table([16, 32, 64, 256], |x: X| x.exp2().bitsize()), [17, 33, 65, 257]);
    for x in X::naturals().take(1 << 10) {
        assert!(x.checked_catsize()? <= x.bitsize().to_nat());
    }
    Ok(())
}

fn catalan_numbers<X: Catalan>() -> Outcome {
    let counts =
        [1, 1, 2, 5, 14, 42, 132, 429, 1430, 4862, 16796, 58786, 208_012, 742_900, 2_674_440];
    for (index, count) in (0..).zip(counts) {
        assert_eq!(value(&of::<X>(index).catalan()?), count);
    }
    Ok(())
}

fn objects_of_a_size<X: Catalan>() -> Outcome {
    let trees: Vec<_> = X::catsized(2)?.iter().map(as_binary).collect();
    assert_eq!(trees, ["C E (C E E)", "C (C E E) E"]);
    assert_eq!(
        values(X::catsized(4)?),
        [8, 9, 10, 11, 12, 13, 14, 16, 30, 31, 63, 127, 255, 65535]
    );
    Ok(())
}

fn best_and_worst<X: Catalan>() -> Outcome {
    let (best, worst) = (X::checked_best_case(5)?, X::checked_worst_case(5)?);
    assert_eq!(as_binary(&best), "C (C (C (C (C E E) E) E) E) E");
    assert_eq!((value(&best.bitsize()), value(&best.catsize())), (65536, 5));
    assert_eq!(as_binary(&worst), "C E (C E (C E (C E (C E E))))");
    assert_eq!((value(&worst.bitsize()), value(&worst.catsize())), (5, 5));
    assert_eq!(value(&X::best_case(4)), 65535);
    Ok(())
}

fn duals<X: Catalan>() -> Outcome {
    assert_eq!(
        table(0..=20, |x: X| x.dual()),
        [
            0,
            1,
            3,
            2,
            4,
            15,
            7,
            6,
            12,
            31,
            65535,
            16,
            8,
            255,
            127,
            5,
            11,
            8191,
            4_294_967_295,
            32,
            65536
        ]
    );
    assert_eq!(of::<X>(10).to_parens(), "(()()()())");
    assert_eq!(of::<X>(10).dual().to_parens(), "((((()))))");

    let (wide, tall) = (of::<X>(18), of::<X>(18).checked_dual()?);
    assert_eq!(as_multiway(&wide), "F [F [],F [],F [F []],F []]");
    assert_eq!(as_multiway(&tall), "F [F [F [F [F []],F []]]]");
    assert_eq!(values([wide.bitsize(), tall.bitsize()]), [5, 32]);
    Ok(())
}

fn dual_of_a_tower<X: Catalan>() -> Outcome {
    assert_eq!(X::best_case(10000).checked_dual()?.to_parens(), X::worst_case(10000).to_parens());
    Ok(())
}

fn order_of_duals<X: Catalan>() -> Outcome {
    let order = |x: X| Ok(x.compare(&x.checked_dual()?));
    let orders = X::naturals().take(1 << 16).map(order).collect::<Result<Vec<_>, _>>()?;
    let those = |wanted, below| (0..below).filter(|&x| orders[x] == wanted).collect::<Vec<usize>>();
    assert_eq!(
        those(Less, 32),
        [2, 5, 6, 8, 9, 10, 11, 13, 14, 17, 18, 19, 20, 21, 22, 23, 25, 26, 27, 28, 29, 30]
    );
    assert_eq!(those(Equal, 32), [0, 1, 4, 24]);
    assert_eq!(those(Greater, 32), [3, 7, 12, 15, 16, 31]);
    assert_eq!((those(Greater, 1 << 16).len(), those(Equal, 1 << 16).len()), (68, 11));
    Ok(())
}

fn depths<X: Catalan>() -> Outcome {
    for x in X::enumerate(6)? {
        let (depths, dual) = (x.depths()?, x.dual());
        assert!(6 >= depths.max_binary && depths.max_binary >= depths.max_multiway);
        assert_eq!(dual.catsize(), Nat::from(6_u8));
        assert_eq!(dual.depths()?.max_binary, depths.max_binary);
    }
    assert_eq!(X::best_case(100).depths()?.max_multiway, 100);
    Ok(())
}
