//! Storage, and so the storage deposit.
//!
//! `initiate` pays for the escrow and its two listings, which stay. `dispute` pays for the votes, and
//! depositing an NFT for its custody. No approval, ruling, cancellation or withdrawal adds a byte here, even
//! for a secret or a credit. Settling frees the votes (one item of 1 byte, and 17 for each arbiter), and
//! delivering an NFT frees its custody (one item of 32 bytes). The chain refunds whoever sent that call.

use crate::{
    chain,
    entry::Entry,
    error::{require, Error, Result},
    funds::{Asset, Funds},
    record::{Listing, Page, Reading, Record, Ruling, State, Status},
    terms::{Party, Terms},
};
use ink::{
    prelude::vec::Vec,
    primitives::AccountId,
    storage::{Lazy, Mapping},
};

const MAX_PAGE: u32 = 100;

/// An arbiter's seat. It is the same size before and after a vote, as an `Option` would not be.
#[derive(Clone, Copy, Default, PartialEq)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub struct Vote {
    pub cast: bool,
    pub seller_share: u128,
}

#[ink::storage_item]
#[derive(Default)]
pub struct Store {
    escrows: Mapping<[u8; 32], (Terms, Status)>,
    pub votes: Mapping<[u8; 32], Vec<Vote>>,
    /// The escrow that holds an NFT, by the asset's digest. An NFT can leave without a transfer, by being
    /// burnt, and then be deposited again. The latest deposit holds it.
    custody: Mapping<[u8; 32], [u8; 32]>,
    listings: Mapping<(AccountId, u32), Listing>,
    list_lengths: Mapping<AccountId, u32>,
    pub deployment_block: Lazy<u32>,
}

fn custody_key(funds: &Funds) -> Option<[u8; 32]> {
    matches!(funds.asset, Asset::Nft(..)).then(|| chain::digest(&funds.asset))
}

impl Store {
    pub fn has(&self, id: [u8; 32]) -> bool {
        self.escrows.contains(id)
    }

    pub fn find(&self, id: [u8; 32]) -> Result<Entry> {
        let (terms, status) = self.escrows.get(id).ok_or(Error::NotFound)?;
        Ok(Entry { id, terms, status })
    }

    /// As `find`, for a verb that only one state allows.
    pub fn find_in(&self, state: State, id: [u8; 32]) -> Result<Entry> {
        let entry = self.find(id)?;
        require(entry.status.state == state, Error::InvalidState)?;
        Ok(entry)
    }

    pub fn save(&mut self, entry: &Entry) {
        self.escrows.insert(entry.id, &(entry.terms.clone(), entry.status));
    }

    /// Takes funds from the caller for the escrow `id`.
    pub fn collect(&mut self, id: [u8; 32], funds: &Funds) -> Result {
        funds.collect()?;
        if let Some(key) = custody_key(funds) {
            self.custody.insert(key, &id);
        }
        Ok(())
    }

    /// False for an NFT that a later escrow has taken in since.
    pub fn holds(&self, id: [u8; 32], funds: &Funds) -> bool {
        custody_key(funds).is_none_or(|key| self.custody.get(key) == Some(id))
    }

    /// Forgets funds that have been delivered.
    pub fn release(&mut self, funds: &Funds) {
        if let Some(key) = custody_key(funds) {
            self.custody.remove(key);
        }
    }

    pub fn enlist(&mut self, entry: &Entry) {
        for role in [Party::Buyer, Party::Seller] {
            let account = entry.terms.account_of(role);
            let position = self.list_lengths.get(account).unwrap_or(0);
            self.listings.insert((account, position), &Listing { id: entry.id, role });
            self.list_lengths.insert(account, &(position + 1));
        }
    }

    pub fn list(&self, party: AccountId, start: u32, limit: u32) -> Page {
        let total = self.list_lengths.get(party).unwrap_or(0);
        let end = start.saturating_add(limit.min(MAX_PAGE)).min(total);
        Page {
            listings: (start..end).filter_map(|position| self.listings.get((party, position))).collect(),
            total,
        }
    }

    pub fn query(&self, id: [u8; 32]) -> Reading {
        let escrow = self.find(id).ok().map(|Entry { terms, mut status, .. }| {
            status.secret = status.secret.filter(|_| status.state == State::Completed);
            let arbiters = terms.arbitration.as_ref().map_or(&[][..], |arbitration| &arbitration.arbiters);
            let rulings = (arbiters.iter().zip(self.votes.get(id).unwrap_or_default()))
                .filter(|(_, vote)| vote.cast)
                .map(|(&arbiter, vote)| Ruling { arbiter, seller_share: vote.seller_share })
                .collect();
            Record { terms, status, rulings }
        });
        Reading { escrow, height: chain::height(), time: chain::now() }
    }
}
