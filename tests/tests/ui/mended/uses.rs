use catalan_core::{Arithmetic, Catalan, Nat};

use super::computes;

// Mends: method_of_never_derived never_derived operator_after_no_ops operand_of_another_family
#[test]
fn method_of_never_derived() {
    #[derive(Catalan)]
    #[catalan(impl_num)]
    struct Rose(Vec<Rose>);
    fn uses() -> Rose {
        Rose::e().succ() * Nat::ONE.view::<Rose>() + 1
    }
    computes::<Rose>();
}
