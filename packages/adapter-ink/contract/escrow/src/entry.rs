//! An escrow that a message is working on.

use crate::{
    chain,
    error::{require, Error, Result},
    funds::Funds,
    record::{State, Status},
    terms::{Party, Release, Terms},
};

pub struct Entry {
    pub id: [u8; 32],
    pub terms: Terms,
    pub status: Status,
}

impl Entry {
    pub fn is_disputed(&self) -> bool {
        self.status.dispute_ends_at != 0
    }

    pub fn deadline(&self) -> Option<u64> {
        self.is_disputed().then_some(self.status.dispute_ends_at).or(self.terms.expires_at)
    }

    /// At the deadline approving still works, and after it only cancelling does: no instant allows both.
    pub fn is_expired(&self) -> bool {
        self.deadline().is_some_and(|deadline| chain::now() > deadline)
    }

    pub fn require_unexpired(&self) -> Result {
        require(!self.is_expired(), Error::Expired)
    }

    /// The side that the caller is on, if any.
    pub fn caller(&self) -> Option<Party> {
        self.terms.party_of(chain::caller())
    }

    pub fn credit_of(&mut self, party: Party) -> &mut u128 {
        match party {
            Party::Buyer => &mut self.status.buyer_credit,
            Party::Seller => &mut self.status.seller_credit,
        }
    }

    /// An amount of the asset that a settled escrow pays `party` in.
    pub fn due_to(&self, party: Party, amount: u128) -> Funds {
        match (&self.terms.release, self.status.state, party) {
            (Release::Payment(price), State::Completed, Party::Buyer) => price.part(amount),
            _ => self.terms.deposit.part(amount),
        }
    }
}
