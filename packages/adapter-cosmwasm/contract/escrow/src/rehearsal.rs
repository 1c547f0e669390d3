//! A rehearsal runs `approve` or `rule` as the message that pays, and then fails. Simulate one to cost a
//! hashlock's claim without sending the secret to a node, or to sign a first approval or a ruling with enough
//! for the case that another lands before it. The node's error has `Rehearsed!` in it, and the gas used.
//!
//! That gas must be the real message's, and running the contract once more to fail would add about 60,000.
//! So the last sub-message sends a coin whose denom, `Rehearsed!`, is invalid. The chain refuses it before
//! charging anything, and names the denom. Were a chain to accept it, the reply would fail instead: either
//! way, a rehearsal cannot commit.

use crate::{replies::Awaited, transfer};
use cosmwasm_std::{Env, Response, SubMsg, Uint128};

/// Whether a message is rehearsed. Only `conclude` can open it, so nothing is granted without the failure.
pub struct Rehearsal(bool);

impl Rehearsal {
    /// Runs a verb, and makes it fail at its very end if it is rehearsed.
    pub fn conclude<E>(
        env: &Env,
        rehearse: Option<bool>,
        verb: impl FnOnce(&Self) -> Result<Response, E>,
    ) -> Result<Response, E> {
        let rehearsal = Self(rehearse.unwrap_or(false));
        let response = verb(&rehearsal)?;
        Ok(response.add_submessages(rehearsal.0.then(|| {
            let impossible = transfer::send("Rehearsed!", Uint128::one(), &env.contract.address);
            SubMsg::reply_on_success(impossible, Awaited::Rehearsal.id())
        })))
    }

    /// Whether a release condition is met, as in a rehearsal it always is.
    pub fn grants(&self, met: bool) -> bool {
        met || self.0
    }
}
