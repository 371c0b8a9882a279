//! The order in which the library's own readers, on all threads, come to a lock in a tree.
//!
//! A lock does not say who holds it. Another reader will let go, however long it takes, while other
//! code may be this very thread. So readers queue here first, and whoever then still holds the lock
//! is not one of them.

use std::ptr;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use crate::error::Error;

/// Locks are spread over queues by this many bits, so that readers of different trees seldom meet.
const QUEUE_BITS: u32 = 5;

static QUEUES: [Queue; 1 << QUEUE_BITS] = [const { Queue::new() }; 1 << QUEUE_BITS];

/// Each has a cache line to itself.
#[repr(align(64))]
struct Queue {
    /// The oldest comes first.
    claims: Mutex<Vec<Claim>>,
    has_moved: Condvar,
}

impl Queue {
    const fn new() -> Self {
        Self { claims: Mutex::new(Vec::new()), has_moved: Condvar::new() }
    }

    fn claims(&self) -> MutexGuard<'_, Vec<Claim>> {
        self.claims.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Access {
    Shared,
    Sole,
}

#[derive(Clone, Copy, PartialEq)]
struct Claim {
    /// Its address, and its size, as one lock may begin where the one around it does.
    lock: (usize, usize),
    thread: usize,
    access: Access,
}

impl Claim {
    fn queue(self) -> &'static Queue {
        let mixed = (self.lock.0 as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        &QUEUES[(mixed >> (u64::BITS - QUEUE_BITS)) as usize]
    }

    /// The threads whose earlier claims this one waits for.
    fn blockers(self, claims: &[Self]) -> impl Iterator<Item = usize> {
        let place = claims.iter().rposition(|claim| *claim == self).unwrap_or(0);
        let excludes = move |earlier: &&Self| {
            earlier.lock == self.lock && [earlier.access, self.access].contains(&Access::Sole)
        };
        claims[..place].iter().filter(excludes).map(|earlier| earlier.thread)
    }

    /// Whether its thread would wait for itself. Readers go from a node to its descendants, so that
    /// takes a cycle.
    fn is_deadlocked(self) -> bool {
        let queues = QUEUES.each_ref().map(Queue::claims);
        let claims: Vec<Self> = queues.iter().flat_map(|queue| queue.iter().copied()).collect();
        drop(queues);
        let (mut pending, mut seen) = (self.blockers(&claims).collect::<Vec<_>>(), Vec::new());
        while let Some(thread) = pending.pop() {
            if !seen.contains(&thread) {
                seen.push(thread);
                let theirs = claims.iter().filter(|claim| claim.thread == thread);
                pending.extend(theirs.flat_map(|claim| claim.blockers(&claims)));
            }
        }
        seen.contains(&self.thread)
    }
}

/// The right to take a lock, until this is dropped.
pub(super) struct Turn(Claim);

impl Turn {
    /// Waits for the readers that came to `lock` earlier.
    pub(super) fn at<L>(lock: &L, access: Access) -> Result<Self, Error> {
        thread_local!(static MARK: u8 = const { 0 });
        let thread = MARK.with(|mark| ptr::from_ref(mark).addr());
        Self::of(Claim { lock: (ptr::from_ref(lock).addr(), size_of::<L>()), thread, access })
    }

    fn of(claim: Claim) -> Result<Self, Error> {
        let queue = claim.queue();
        let is_blocked = |claims: &mut Vec<Claim>| claim.blockers(claims).next().is_some();
        let must_wait = {
            let mut claims = queue.claims();
            claims.push(claim);
            is_blocked(&mut claims)
        };
        let turn = Self(claim);
        if must_wait {
            if claim.is_deadlocked() {
                return Err(Error::invalid("the tree has a cycle: a lock leads back to itself"));
            }
            drop(queue.has_moved.wait_while(queue.claims(), is_blocked));
        }
        Ok(turn)
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        let queue = self.0.queue();
        let mut claims = queue.claims();
        let place = claims.iter().rposition(|claim| *claim == self.0);
        claims.remove(place.expect("a turn is in its queue"));
        if claims.iter().any(|claim| claim.lock == self.0.lock) {
            queue.has_moved.notify_all();
        }
    }
}
