//! Closes an escrow and pays it out.

use crate::{
    entry::Entry,
    error::{require, Error, Result},
    events::emit,
    funds::Funds,
    payout,
    record::{Outcome, State},
    rehearsal::Rehearsal,
    store::Store,
    terms::Party,
};
use ink::primitives::AccountId;

impl Store {
    /// Gives the seller `seller_share` of any deposit, and the buyer the rest.
    pub fn settle(&mut self, entry: &mut Entry, seller_share: u128, rehearsal: Rehearsal) -> Result<Outcome> {
        self.close(entry, seller_share);
        if entry.status.funded {
            let buyer_share = entry.terms.deposit.amount - seller_share;
            self.pay_or_credit(entry, Party::Seller, seller_share, rehearsal)?;
            self.pay_or_credit(entry, Party::Buyer, buyer_share, rehearsal)?;
        }
        Ok(self.save_settled(entry))
    }

    /// The seller is the one who pays here, so gets the deposit itself or keeps the price: a credit in a frozen
    /// token would be no exchange. The buyer, who is not present, may get a credit as any payee may.
    pub fn swap(&mut self, entry: &mut Entry, price: &Funds, rehearsal: Rehearsal) -> Result<Outcome> {
        self.close(entry, entry.terms.deposit.amount);
        self.collect(entry.id, price)?;
        self.pay_or_credit(entry, Party::Buyer, price.amount, rehearsal)?;
        self.pay(entry.id, &entry.terms.deposit, entry.terms.seller)?;
        Ok(self.save_settled(entry))
    }

    /// Pays with all the weight that the call has. An error must revert the call.
    pub fn pay(&mut self, id: [u8; 32], funds: &Funds, to: AccountId) -> Result {
        require(self.holds(id, funds), Error::TransferFailed)?;
        self.release(funds);
        funds.pay(to)
    }

    /// An escrow that pays the seller anything is completed, and one that pays nothing is cancelled.
    fn close(&mut self, entry: &mut Entry, seller_share: u128) {
        entry.status.seller_share = seller_share;
        if seller_share == 0 {
            entry.status.state = State::Cancelled;
            emit!(entry, Cancelled {});
        } else {
            entry.status.state = State::Completed;
            emit!(entry, Completed { seller_share, secret: entry.status.secret });
        }
        if entry.is_disputed() {
            self.votes.remove(entry.id);
        }
    }

    fn pay_or_credit(
        &mut self,
        entry: &mut Entry,
        party: Party,
        amount: u128,
        rehearsal: Rehearsal,
    ) -> Result {
        if amount == 0 {
            return Ok(());
        }
        let (funds, owner) = (entry.due_to(party, amount), entry.terms.account_of(party));
        if self.holds(entry.id, &funds) && payout::attempt(&funds, owner, rehearsal)? {
            self.release(&funds);
        } else {
            *entry.credit_of(party) = amount;
            emit!(entry, Credited { owner, amount });
        }
        Ok(())
    }

    fn save_settled(&mut self, entry: &Entry) -> Outcome {
        self.save(entry);
        match (entry.status.buyer_credit, entry.status.seller_credit) {
            (0, 0) => Outcome::Settled,
            _ => Outcome::Credited,
        }
    }
}
