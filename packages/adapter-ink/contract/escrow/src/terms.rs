//! What the parties agree to, and its limits.

use crate::{
    chain,
    error::{require, Error, Result},
    funds::Funds,
};
use core::ops::RangeInclusive;
use ink::{prelude::vec::Vec, primitives::AccountId};

const DAY: u32 = 86_400;
const MAX_ARBITERS: usize = 7;
const RULING_PERIODS: RangeInclusive<u32> = DAY..=365 * DAY;
/// The end of 2099, which a time in milliseconds never fits.
const LATEST_TIME: u64 = 4_102_444_799;
const MAX_KEY_BYTES: usize = 128;

/// All that is fixed when an escrow is initiated.
#[derive(Clone)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub struct Terms {
    pub buyer: AccountId,
    pub seller: AccountId,
    pub deposit: Funds,
    pub release: Release,
    /// Only with `Release::Mutual`.
    pub arbitration: Option<Arbitration>,
    /// The deadline, in Unix seconds.
    pub expires_at: Option<u64>,
    /// The buyer may cancel at any time before a dispute.
    pub revocable: bool,
    /// At most 128 bytes. It is meant as UTF-8, but that is not checked: decode it leniently.
    pub key: Vec<u8>,
}

/// What pays the seller.
#[derive(Clone)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub enum Release {
    /// Both parties approve.
    Mutual,
    /// Anyone shows the 32 bytes that have this SHA-256. It needs a deadline.
    Hashlock([u8; 32]),
    /// Anyone asks, later than this time in Unix seconds.
    Time(u64),
    /// The seller pays the buyer this price.
    Payment(Funds),
}

/// Who decides a dispute.
#[derive(Clone)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub struct Arbitration {
    /// One to seven different accounts, none of them a party.
    pub arbiters: Vec<AccountId>,
    /// How many must agree on one split.
    pub threshold: u8,
    /// Seconds, from a day to 365 days.
    pub ruling_period: u32,
}

/// One side of an escrow.
#[derive(Clone, Copy, PartialEq)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub enum Party {
    Buyer,
    Seller,
}

impl Terms {
    pub fn party_of(&self, account: AccountId) -> Option<Party> {
        [Party::Buyer, Party::Seller].into_iter().find(|&party| self.account_of(party) == account)
    }

    pub fn account_of(&self, party: Party) -> AccountId {
        match party {
            Party::Buyer => self.buyer,
            Party::Seller => self.seller,
        }
    }

    pub fn validate(&self) -> Result {
        let deadline = self.expires_at;
        let release = match self.release {
            Release::Mutual | Release::Payment(_) => true,
            Release::Hashlock(_) => deadline.is_some(),
            Release::Time(after) => after <= LATEST_TIME && deadline.is_none_or(|end| after < end),
        };
        let valid = release
            && chain::is_other(self.seller)
            && self.seller != self.buyer
            && self.key.len() <= MAX_KEY_BYTES
            && deadline.is_none_or(|end| (chain::now()..=LATEST_TIME).contains(&end))
            && self.arbitration.as_ref().is_none_or(|arbitration| self.allows(arbitration));
        require(valid, Error::InvalidTerms)?;
        if let Release::Payment(price) = &self.release {
            price.validate()?;
        }
        self.deposit.validate()
    }

    fn allows(&self, Arbitration { arbiters, threshold, ruling_period }: &Arbitration) -> bool {
        matches!(self.release, Release::Mutual)
            && arbiters.len() <= MAX_ARBITERS
            && (1..=arbiters.len()).contains(&usize::from(*threshold))
            && RULING_PERIODS.contains(ruling_period)
            && arbiters.iter().enumerate().all(|(seat, &arbiter)| {
                chain::is_other(arbiter)
                    && self.party_of(arbiter).is_none()
                    && !arbiters[..seat].contains(&arbiter)
            })
    }
}
