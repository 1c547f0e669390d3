//! What the parties agree to, and its limits.

use crate::{
    address,
    error::{require, Error, Result},
    funds::Funds,
};
use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Addr, Api, Env, HexBinary, Timestamp};
use std::ops::RangeInclusive;

const DAY: u32 = 86_400;
const MAX_ARBITERS: usize = 7;
const RULING_PERIODS: RangeInclusive<u32> = DAY..=365 * DAY;
/// The end of 2099, in Unix seconds.
const LATEST_TIME: u64 = 4_102_444_799;
const MAX_KEY_BYTES: usize = 128;

/// All that is fixed when an escrow is initiated.
#[cw_serde]
pub struct Terms {
    pub buyer: Addr,
    pub seller: Addr,
    pub deposit: Funds,
    pub release: Release,
    /// Only with `mutual`.
    pub arbitration: Option<Arbitration>,
    /// The deadline.
    pub expires_at: Option<Timestamp>,
    /// The buyer may cancel at any time before a dispute.
    pub revocable: bool,
    /// At most 128 bytes.
    pub key: String,
}

/// What pays the seller.
#[cw_serde]
pub enum Release {
    /// Both parties approve.
    Mutual {},
    /// Anyone shows the 32 bytes that have this SHA-256. It needs a deadline.
    Hashlock { hash: HexBinary },
    /// Anyone asks, later than this time.
    Time { after: Timestamp },
    /// The seller pays the buyer this price.
    Payment(Funds),
}

/// Who decides a dispute.
#[cw_serde]
pub struct Arbitration {
    /// One to seven different accounts, none of them a party.
    pub arbiters: Vec<Addr>,
    /// How many must agree on one split.
    pub threshold: u8,
    /// Seconds, from a day to 365 days.
    pub ruling_period: u32,
}

/// One side of an escrow.
#[cw_serde]
#[derive(Copy)]
pub enum Party {
    Buyer,
    Seller,
}

impl Terms {
    pub fn party_of(&self, account: &Addr) -> Option<Party> {
        [Party::Buyer, Party::Seller].into_iter().find(|&party| self.account_of(party) == account)
    }

    pub fn account_of(&self, party: Party) -> &Addr {
        match party {
            Party::Buyer => &self.buyer,
            Party::Seller => &self.seller,
        }
    }

    /// Checks every address, which parsing does not, and gives addresses and times their one spelling.
    pub fn normalise(&mut self, api: &dyn Api) -> Result {
        let arbiters = self.arbitration.as_mut().map_or(&mut [][..], |each| &mut each.arbiters);
        require(arbiters.len() <= MAX_ARBITERS, Error::InvalidTerms)?;
        let (price, after) = match &mut self.release {
            Release::Payment(price) => (price.asset.contract_mut(), None),
            Release::Time { after } => (None, Some(after)),
            _ => (None, None),
        };
        let tokens = self.deposit.asset.contract_mut().into_iter().chain(price);
        for account in [&mut self.buyer, &mut self.seller].into_iter().chain(arbiters).chain(tokens) {
            *account = address::parse(api, account.as_str())?;
        }
        for time in self.expires_at.iter_mut().chain(after) {
            *time = Timestamp::from_seconds(time.seconds());
        }
        Ok(())
    }

    pub fn validate(&self, env: &Env) -> Result {
        let (this, deadline) = (&env.contract.address, self.expires_at.map(|time| time.seconds()));
        let release = match &self.release {
            Release::Mutual {} | Release::Payment(_) => true,
            Release::Hashlock { hash } => hash.len() == 32 && deadline.is_some(),
            Release::Time { after } => after.seconds() < deadline.unwrap_or(LATEST_TIME + 1),
        };
        let valid = release
            && self.seller != this
            && self.seller != self.buyer
            && self.key.len() <= MAX_KEY_BYTES
            && deadline.is_none_or(|end| (env.block.time.seconds()..=LATEST_TIME).contains(&end))
            && self.arbitration.as_ref().is_none_or(|arbitration| self.allows(arbitration, this));
        require(valid, Error::InvalidTerms)?;
        if let Release::Payment(price) = &self.release {
            price.validate(this)?;
        }
        self.deposit.validate(this)
    }

    fn allows(&self, Arbitration { arbiters, threshold, ruling_period }: &Arbitration, this: &Addr) -> bool {
        matches!(self.release, Release::Mutual {})
            && (1..=arbiters.len()).contains(&usize::from(*threshold))
            && RULING_PERIODS.contains(ruling_period)
            && arbiters.iter().enumerate().all(|(seat, arbiter)| {
                arbiter != this && self.party_of(arbiter).is_none() && !arbiters[..seat].contains(arbiter)
            })
    }
}
