//! The state machine: who may do what, and when.

use crate::{
    chain,
    entry::Entry,
    error::{require, Error, Result},
    events::emit,
    record::{Outcome, State, Status},
    rehearsal::Rehearsal,
    store::{Store, Vote},
    terms::{Party, Release, Terms},
    transfer::require_no_value,
};
use core::{hint::black_box, mem};
use ink::{env::hash::Sha2x256, prelude::vec, primitives::AccountId};

/// Reads every byte, so that a wrong secret weighs what the right one does.
fn opens(secret: &[u8; 32], hashlock: &[u8; 32]) -> bool {
    let mut hash = [0; 32];
    ink::env::hash_bytes::<Sha2x256>(secret, &mut hash);
    hash.iter().zip(hashlock).fold(0, |difference, (a, b)| black_box(difference | (a ^ b))) == 0
}

impl Store {
    pub fn initiate(&mut self, terms: Terms, fund: bool) -> Result<[u8; 32]> {
        let id = chain::digest(&terms);
        require(!self.has(id), Error::AlreadyExists)?;
        require(chain::caller() == terms.buyer, Error::Unauthorized)?;
        terms.validate()?;

        let secret = matches!(terms.release, Release::Hashlock(_)).then_some([0; 32]);
        let status = Status { secret, initiated_block: chain::height(), ..Status::default() };
        let mut entry = Entry { id, terms, status };
        emit!(entry, Initiated {});
        if fund {
            self.take_deposit(&mut entry)?;
        } else {
            require_no_value()?;
        }
        self.enlist(&entry);
        self.save(&entry);
        Ok(id)
    }

    pub fn deposit(&mut self, id: [u8; 32]) -> Result {
        let mut entry = self.find_in(State::Created, id)?;
        require(entry.caller() == Some(Party::Buyer), Error::Unauthorized)?;
        entry.require_unexpired()?;

        self.take_deposit(&mut entry)?;
        self.save(&entry);
        Ok(())
    }

    pub fn approve(
        &mut self,
        id: [u8; 32],
        secret: Option<[u8; 32]>,
        rehearsal: Rehearsal,
    ) -> Result<Outcome> {
        let mut entry = self.find_in(State::Funded, id)?;
        match &entry.terms.release {
            Release::Mutual => return self.approve_mutual(&mut entry, rehearsal),
            Release::Payment(price) => {
                require(entry.caller() == Some(Party::Seller), Error::Unauthorized)?;
                entry.require_unexpired()?;
                let price = price.clone();
                return self.swap(&mut entry, &price, rehearsal);
            }
            Release::Hashlock(hashlock) => {
                entry.require_unexpired()?;
                require(
                    rehearsal.grants(opens(&secret.ok_or(Error::BadSecret)?, hashlock)),
                    Error::BadSecret,
                )?;
                entry.status.secret = secret;
            }
            Release::Time(after) => {
                entry.require_unexpired()?;
                require(chain::now() > *after, Error::TooEarly)?;
            }
        }
        require_no_value()?;
        let amount = entry.terms.deposit.amount;
        self.settle(&mut entry, amount, rehearsal)
    }

    pub fn cancel(&mut self, id: [u8; 32]) -> Result<Outcome> {
        let mut entry = self.find(id)?;
        match (entry.status.state, entry.caller()) {
            (State::Completed | State::Cancelled, _) => return Err(Error::InvalidState),
            (State::Created, None) => return Err(Error::Unauthorized),
            (State::Created, Some(_)) | (State::Funded, Some(Party::Seller)) => {}
            (State::Funded, _) if entry.is_expired() => {}
            (State::Funded, Some(Party::Buyer)) if entry.terms.revocable && !entry.is_disputed() => {}
            (State::Funded, Some(Party::Buyer)) if entry.deadline().is_some() => return Err(Error::TooEarly),
            (State::Funded, _) => return Err(Error::Unauthorized),
        }
        self.settle(&mut entry, 0, Rehearsal::NONE)
    }

    pub fn dispute(&mut self, id: [u8; 32]) -> Result {
        let mut entry = self.find_in(State::Funded, id)?;
        let arbitration = entry.terms.arbitration.as_ref().ok_or(Error::InvalidState)?;
        require(!entry.is_disputed(), Error::InvalidState)?;
        require(entry.caller().is_some(), Error::Unauthorized)?;
        entry.require_unexpired()?;

        let ends_at =
            (chain::now() + u64::from(arbitration.ruling_period)).max(entry.terms.expires_at.unwrap_or(0));
        entry.status.dispute_ends_at = ends_at;
        self.votes.insert(id, &vec![Vote::default(); arbitration.arbiters.len()]);
        emit!(entry, Disputed { by: chain::caller(), ends_at });
        self.save(&entry);
        Ok(())
    }

    pub fn rule(&mut self, id: [u8; 32], seller_share: u128, rehearsal: Rehearsal) -> Result<Outcome> {
        let mut entry = self.find_in(State::Funded, id)?;
        let (Some(arbitration), Some(mut votes)) = (&entry.terms.arbitration, self.votes.get(id)) else {
            return Err(Error::InvalidState);
        };
        let by = chain::caller();
        let seat =
            arbitration.arbiters.iter().position(|&arbiter| arbiter == by).ok_or(Error::Unauthorized)?;
        entry.require_unexpired()?;
        require(seller_share <= entry.terms.deposit.amount, Error::InvalidAmount)?;
        let vote = Vote { cast: true, seller_share };
        require(votes[seat] != vote, Error::AlreadyApproved)?;

        votes[seat] = vote;
        emit!(entry, Ruled { by, seller_share });
        let agreeing = votes.iter().filter(|&&each| each == vote).count();
        if rehearsal.grants(agreeing >= arbitration.threshold.into()) {
            return self.settle(&mut entry, seller_share, rehearsal);
        }
        self.votes.insert(id, &votes);
        Ok(Outcome::Open)
    }

    pub fn withdraw(&mut self, id: [u8; 32], to: AccountId) -> Result {
        let mut entry = self.find(id)?;
        let owner = [entry.caller(), entry.terms.party_of(to)]
            .into_iter()
            .flatten()
            .find(|&party| *entry.credit_of(party) != 0)
            .ok_or(Error::NothingToWithdraw)?;
        require(chain::is_other(to), Error::TransferFailed)?;

        let amount = mem::take(entry.credit_of(owner));
        emit!(entry, Withdrawn { by: entry.terms.account_of(owner), to });
        self.save(&entry);
        self.pay(id, &entry.due_to(owner, amount), to)
    }

    fn take_deposit(&mut self, entry: &mut Entry) -> Result {
        entry.status.state = State::Funded;
        entry.status.funded = true;
        emit!(entry, Funded {});
        self.collect(entry.id, &entry.terms.deposit)
    }

    fn approve_mutual(&mut self, entry: &mut Entry, rehearsal: Rehearsal) -> Result<Outcome> {
        let party = entry.caller().ok_or(Error::Unauthorized)?;
        entry.require_unexpired()?;
        let Status { buyer_approved, seller_approved, .. } = &mut entry.status;
        let (own, &mut other) = match party {
            Party::Buyer => (buyer_approved, seller_approved),
            Party::Seller => (seller_approved, buyer_approved),
        };
        require(!*own, Error::AlreadyApproved)?;
        require_no_value()?;

        *own = true;
        emit!(entry, Approved { by: chain::caller() });
        if rehearsal.grants(other) {
            return self.settle(entry, entry.terms.deposit.amount, rehearsal);
        }
        self.save(entry);
        Ok(Outcome::Open)
    }
}
