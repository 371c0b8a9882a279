//! The primes in order.

use once_cell::race::OnceBox;

use crate::context::watch;
use crate::dense::word;
use crate::error::{Error, OrPanic};

/// The sieve of Eratosthenes, at one bit for each odd number.
pub(crate) fn primes_up_to(limit: u64) -> Result<impl Iterator<Item = u64>, Error> {
    let place = |odd: u64| (word::index(odd / 128), 1_u64 << (odd / 2 % 64));
    let mut composite = vec![0_u64; word::index(limit / 128 + 1)];
    let is_prime = move |composite: &[u64], odd| composite[place(odd).0] & place(odd).1 == 0;
    for odd in (3..=limit.isqrt()).step_by(2) {
        if is_prime(&composite, odd) {
            watch::tick("sieving")?;
            for (index, bit) in (odd * odd..=limit).step_by(word::index(2 * odd)).map(place) {
                composite[index] |= bit;
            }
        }
    }
    let odd_primes = (3..=limit).step_by(2).filter(move |&odd| is_prime(&composite, odd));
    Ok((limit >= 2).then_some(2).into_iter().chain(odd_primes))
}

/// The primes below 2^16.
pub(crate) fn small_primes() -> impl Iterator<Item = u64> {
    static PRIMES: OnceBox<Vec<u64>> = OnceBox::new();
    let sieve = || Box::new(watch::unhindered(|| primes_up_to(1 << 16)).or_panic().collect());
    PRIMES.get_or_init(sieve).iter().copied()
}
