//! What the contract knows of an escrow, and what its messages answer.

use crate::terms::{Party, Terms};
use ink::{prelude::vec::Vec, primitives::AccountId};

/// `Created`, then `Funded`, then one of the two ends, both of which are final.
#[derive(Clone, Copy, Default, PartialEq)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub enum State {
    #[default]
    Created,
    Funded,
    Completed,
    Cancelled,
}

/// What changes over an escrow's life. Its size in storage never does.
#[derive(Clone, Copy, Default)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub struct Status {
    pub state: State,
    /// It holds a deposit, or once did.
    pub funded: bool,
    pub buyer_approved: bool,
    pub seller_approved: bool,
    /// The deadline since the dispute. Zero if there has been none.
    pub dispute_ends_at: u64,
    /// The seller's part of a settled deposit, credit included. The buyer's is the rest.
    pub seller_share: u128,
    /// In the price's asset if a `Payment` is completed, and otherwise in the deposit's.
    pub buyer_credit: u128,
    /// In the deposit's asset.
    pub seller_credit: u128,
    /// A completed hashlock's secret. Until then storage keeps its place with zeros, and `query` gives none.
    pub secret: Option<[u8; 32]>,
    pub initiated_block: u32,
}

/// An arbiter's latest vote.
#[ink::scale_derive(Encode, Decode, TypeInfo)]
pub struct Ruling {
    pub arbiter: AccountId,
    pub seller_share: u128,
}

/// An escrow, as `query` gives it.
#[ink::scale_derive(Encode, Decode, TypeInfo)]
pub struct Record {
    pub terms: Terms,
    pub status: Status,
    /// In the order of the terms' arbiters. Empty once settled.
    pub rulings: Vec<Ruling>,
}

/// An escrow at one block.
#[ink::scale_derive(Encode, Decode, TypeInfo)]
pub struct Reading {
    /// None if no escrow has the id.
    pub escrow: Option<Record>,
    pub height: u32,
    /// Unix seconds.
    pub time: u64,
}

/// An escrow in an account's list, and the side that the account is on.
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub struct Listing {
    pub id: [u8; 32],
    pub role: Party,
}

/// Part of an account's list.
#[ink::scale_derive(Encode, Decode, TypeInfo)]
pub struct Page {
    pub listings: Vec<Listing>,
    /// The length of the whole list.
    pub total: u32,
}

/// What a call did with the deposit.
#[derive(Clone, Copy)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
pub enum Outcome {
    /// The escrow is still open.
    Open,
    /// The escrow is settled, and nobody is owed anything.
    Settled,
    /// The escrow is settled, and a payout has become a credit.
    Credited,
}
