//! A rehearsal runs `approve` or `rule` as the call that pays, and always reverts. Dry-run one to cost a
//! hashlock's claim without sending the secret to a node, or to sign a first approval or a ruling with enough
//! for the case that another lands before it.
//!
//! WEIGHT. The chain charges by the instruction. A rehearsal is therefore the real message, and differs from
//! it in data alone, never in a branch. Given any 32 bytes for a secret, it weighs exactly what the claim does.
//!
//! STORAGE DEPOSIT. A reverted dry run reports none. This contract's own part is known (see `store`), and for
//! the native coin that is all. A token may charge for the payee's new entry. A rehearsal fails with
//! `StorageDepositLimitExhausted` if tokens charge more than the dry run's limit, so the least limit above
//! zero that passes is their charge.

use crate::{error::Error, record::Outcome};
use core::hint::black_box;
use ink::{env::ReturnFlags, MessageResult};

/// 1 in a rehearsal, and 0 in a real call. `black_box` keeps the compiler from branching on it.
#[derive(Clone, Copy)]
pub struct Rehearsal(u8);

impl Rehearsal {
    pub const NONE: Self = Self(0);

    pub fn new(rehearse: u8) -> Self {
        Self(black_box(u8::from(rehearse != 0)))
    }

    /// Whether a release condition is met, as in a rehearsal it always is.
    pub fn grants(self, met: bool) -> bool {
        black_box(u8::from(black_box(met)) | self.0) != 0
    }

    /// The storage deposit limit of a payout. Zero sets none, and the chain lowers any other to the sender's.
    pub fn deposit_limit(self) -> u128 {
        u128::from(black_box(self.0)) << 127
    }

    /// Ends the call. This revert is all that keeps a rehearsal from paying out.
    pub fn conclude(self, outcome: Outcome) -> ! {
        let flags =
            ReturnFlags::from_bits_truncate(u32::from(black_box(self.0)) * ReturnFlags::REVERT.bits());
        ink::env::return_value::<MessageResult<Result<Outcome, Error>>>(flags, &Ok(Ok(outcome)))
    }
}
