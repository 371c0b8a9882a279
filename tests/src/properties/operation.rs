//! The operations under test, and what each is given.

/// A kind of operand.
#[derive(Clone, Copy)]
pub(super) enum Operand {
    /// Any number of the strategy under test.
    Any,
    /// As `Any`, but often equal or close to the first operand, or a factor of it.
    Related,
    /// A number of a few hundred bits, whatever the strategy.
    Medium,
    /// A bit position: small, or near the top of the first operand.
    Position,
    /// A number that is often a power of two.
    Power,
    /// A number below the bound.
    Below(u64),
}

macro_rules! operations {
    ($($name:ident($($operand:expr),*)),* $(,)?; $($unlisted:ident),* $(,)?) => {
        /// A call of `Catalan` or `Arithmetic`, or of a few that belong together.
        #[derive(Clone, Copy, Debug)]
        pub(super) enum Operation {
            $($name,)*
            $($unlisted,)*
        }

        /// The operations that `BigUint` can check, each with its operands.
        pub(super) const ON_NUMBERS: &[(Operation, &[Operand])] = {
            use Operand::{Any, Below, Medium, Position, Power, Related};
            &[$((Operation::$name, &[$($operand),*])),*]
        };
    };
}

operations! {
    Constants(), Recognize(Below(3)), Parity(Any), Duplicate(Any),
    C(Below(200), Any), CInv(Any), CInvOfC(Below(200), Any), COfCInv(Any),
    View(Any), ToDyck(Any), FromDyck(Any), ToParens(Any), FromParens(Any),

    Succ(Any), Pred(Any), Double(Any), Half(Any), Exp2(Below(300)), Log2(Power),
    TrailingZeros(Any), Naturals(Below(20)), Wander(Any, Below(1 << 40)),

    Compare(Any, Related), Extremes(Any, Related), Add(Any, Related), Sub(Any, Related),
    AbsDiff(Any, Related), Mul(Any, Related), Square(Any), Div(Any, Related), Rem(Any, Related),
    DivRem(Any, Related), Pow(Medium, Below(4)), Isqrt(Any), Gcd(Any, Related), Lcm(Medium, Related),
    Modpow(Any, Medium, Medium), Tetrate(Below(4), Below(4)), RemMersenne(Any, Position),

    Shl(Any, Position), Shr(Any, Position), ShlOnes(Any, Position), ShlTwos(Any, Position),
    And(Any, Related), Or(Any, Related), Xor(Any, Related), AndNot(Any, Related),
    Bitwise(Any, Related, Below(16)), NotWithin(Any, Position), Bitsize(Any), Ilog2(Any),
    Ilog2Star(Any), Popcount(Any), Bit(Any, Position), DyadicSplit(Any),

    IsPrime(Below(3000)), MillerRabin(Below(3000)), LucasLehmer(Below(32)), Digits(Any),
    LeadingDigits(Any, Below(30)), Syracuse(Any), SyracuseOrbit(Below(13)),

    Catsize(Any), Depths(Medium), DagSize(Medium), BestCase(Below(5)), WorstCase(Below(70)),
    Iterated(Any, Below(20)),

    ToList(Any), ToMultiset(Any), ToSet(Any), ToBitset(Medium),
    FromList(Below(70), Below(4), Below(4)), FromMultiset(Below(70), Below(4), Below(4)),
    FromSet(Below(70), Below(4), Below(4)), FromBitset(Below(70), Below(4), Below(4)),
    Cons(Below(200), Any), Decons(Any), Hd(Any), Tl(Any),

    Var(Below(7), Below(5)), Cnf(Below(1 << 27)), CatalanNumber(Below(60));

    Dual, Enumerate, Catsized, Rank, Unrank, Random,
}

/// The moves of [`Operation::Wander`], two bits each: successor, predecessor, double and half.
pub(super) fn moves(code: u64) -> impl Iterator<Item = u64> {
    (0..20).map(move |index| code >> (2 * index) & 3)
}

/// The boolean function whose table is the low four bits of `code`.
pub(super) fn boolean_function(code: u64) -> impl Fn(bool, bool) -> bool {
    move |a, b| code >> (2 * u8::from(a) + u8::from(b)) & 1 == 1
}

/// The variables of [`Operation::Cnf`].
pub(super) const VARIABLES: u8 = 4;

/// Three clauses of three literals, three bits each. Variables may repeat within a clause.
pub(super) fn clauses(code: u64) -> [[i32; 3]; 3] {
    let literal = |index: u32| [1, 2, 3, 4, -1, -2, -3, -4][(code >> (3 * index) & 7) as usize];
    [0, 3, 6].map(|first| [first, first + 1, first + 2].map(literal))
}
