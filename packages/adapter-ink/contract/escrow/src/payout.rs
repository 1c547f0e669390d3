//! Payouts that may fail without failing the call. The sender's limits never decide who is paid.
//!
//! WEIGHT. A token gets a limit of its own, so one that burns it all blocks nobody. The chain silently lowers
//! that limit to what the sender has left, and a contract cannot read its remaining proof size. But a call
//! that ran out leaves less than the one charge that it could not meet. So after a failure the contract spends
//! more than any one charge: a starved call ends in `OutOfGas`, and a dry run's weight is always enough.
//!
//! STORAGE DEPOSIT. The chain would lower a token's own limit in the same way, and the sender could then make
//! the token fail. So a real payout has none: the sender's limit is checked once, and fails the whole call.
//!
//! DEPTH. A contract could call from so deep a stack that the token cannot be reached. That fails the call too.

use crate::{
    chain,
    error::{require, Error, Result},
    funds::{Asset, Funds},
    rehearsal::Rehearsal,
};
use core::hint::black_box;
use ink::{
    env::{
        self,
        call::{build_call, ExecutionInput, Selector},
        CallFlags, DefaultEnvironment as Env,
    },
    primitives::AccountId,
    scale::{Decode, Encode},
};

/// What one payout may use. Two of them, with their margins, fit in a parachain's block.
const PAYOUT_REF_TIME: u64 = 100_000_000_000;
const PAYOUT_PROOF_SIZE: u64 = 1024 * 1024;
/// The largest single charge is for loading a contract's code, which is commonly at most 123 kB.
const MARGIN_REF_TIME: u64 = 12_000_000_000;
/// Each look-up of an account is charged about 3.7 kB of proof.
const MARGIN_LOOKUPS: u32 = 64;
/// `deliver`, the token, and one contract behind the token.
const PAYOUT_DEPTH: u8 = 3;

const DELIVER: [u8; 4] = 1u32.to_be_bytes();
const DESCEND: [u8; 4] = 2u32.to_be_bytes();

/// Sends the funds, and says whether they went. If not, nothing has changed.
pub fn attempt(funds: &Funds, to: AccountId, rehearsal: Rehearsal) -> Result<bool> {
    if matches!(funds.asset, Asset::Native) {
        // It runs none of the payee's code.
        return Ok(funds.pay(to).is_ok());
    }
    let delivered = matches!(call_self::<Result>(DELIVER, (funds, to), rehearsal), Some(Ok(())));
    if !delivered {
        spend_margin();
        require(env::caller_is_origin::<Env>() || descend(PAYOUT_DEPTH), Error::TransferFailed)?;
    }
    Ok(delivered)
}

pub fn descend(levels: u8) -> bool {
    levels == 0 || call_self(DESCEND, levels - 1, Rehearsal::NONE) == Some(true)
}

fn spend_margin() {
    let (start, this) = (env::gas_left::<Env>(), chain::this());
    for _ in 0..MARGIN_LOOKUPS {
        black_box(env::is_contract::<Env>(&this));
    }
    while start - env::gas_left::<Env>() < MARGIN_REF_TIME {}
}

fn call_self<T: Decode>(selector: [u8; 4], arguments: impl Encode, rehearsal: Rehearsal) -> Option<T> {
    let answer = build_call::<Env>()
        .call(chain::this())
        .ref_time_limit(PAYOUT_REF_TIME)
        .proof_size_limit(PAYOUT_PROOF_SIZE)
        .storage_deposit_limit(rehearsal.deposit_limit())
        .call_flags(CallFlags::ALLOW_REENTRY)
        .exec_input(ExecutionInput::new(Selector::new(selector)).push_arg(arguments))
        .returns::<T>()
        .try_invoke();
    answer.ok()?.ok()
}
