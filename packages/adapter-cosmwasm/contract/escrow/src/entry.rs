//! An escrow that a message is working on.

use crate::{
    error::{require, Error, Result},
    funds::Funds,
    record::{State, Status},
    terms::{Party, Release, Terms},
};
use cosmwasm_std::{Env, HexBinary, Timestamp, Uint128};

pub struct Entry {
    pub id: HexBinary,
    /// Counts the contract's escrows. It fits in a reply's id, as `id` does not.
    pub number: u32,
    pub initiated_block: u64,
    pub terms: Terms,
    pub status: Status,
}

impl Entry {
    pub fn is_disputed(&self) -> bool {
        self.status.dispute_ends_at.is_some()
    }

    pub fn deadline(&self) -> Option<Timestamp> {
        self.status.dispute_ends_at.or(self.terms.expires_at)
    }

    /// At the deadline approving still works, and after it only cancelling does: no instant allows both.
    pub fn is_expired(&self, env: &Env) -> bool {
        self.deadline().is_some_and(|deadline| env.block.time.seconds() > deadline.seconds())
    }

    pub fn require_unexpired(&self, env: &Env) -> Result {
        require(!self.is_expired(env), Error::Expired)
    }

    pub fn credit_of(&mut self, party: Party) -> &mut Uint128 {
        match party {
            Party::Buyer => &mut self.status.buyer_credit,
            Party::Seller => &mut self.status.seller_credit,
        }
    }

    /// What a settled escrow that was funded pays `party`. A credit is always the whole of this.
    pub fn due_to(&self, party: Party) -> Funds {
        let (deposit, seller_share) = (&self.terms.deposit, self.status.seller_share);
        match (party, &self.terms.release, self.status.state) {
            (Party::Seller, ..) => deposit.part(seller_share),
            (Party::Buyer, Release::Payment(price), State::Completed) => price.clone(),
            (Party::Buyer, ..) => deposit.part(deposit.amount - seller_share),
        }
    }
}
