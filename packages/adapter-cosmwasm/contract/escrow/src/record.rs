//! What the contract knows of an escrow, and what its queries answer.

use crate::terms::{Party, Terms};
use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Addr, HexBinary, Timestamp, Uint128};

/// `created`, then `funded`, then one of the two ends, both of which are final.
#[cw_serde]
#[derive(Copy, Default)]
pub enum State {
    #[default]
    Created,
    Funded,
    Completed,
    Cancelled,
}

/// What changes over an escrow's life.
#[cw_serde]
#[derive(Default)]
pub struct Status {
    pub state: State,
    /// It holds a deposit, or once did.
    pub funded: bool,
    pub buyer_approved: bool,
    pub seller_approved: bool,
    /// The deadline since the dispute, if there has been one.
    pub dispute_ends_at: Option<Timestamp>,
    /// Each arbiter's latest vote, in the order of the terms' arbiters. Empty once settled.
    pub rulings: Vec<Ruling>,
    /// The seller's part of a settled deposit, credit included. The buyer's is the rest.
    pub seller_share: Uint128,
    /// In the price's asset if a `payment` is completed, and otherwise in the deposit's.
    pub buyer_credit: Uint128,
    /// In the deposit's asset.
    pub seller_credit: Uint128,
    /// A completed hashlock's secret.
    pub secret: Option<HexBinary>,
}

/// An arbiter's vote.
#[cw_serde]
pub struct Ruling {
    pub arbiter: Addr,
    pub seller_share: Uint128,
}

/// An escrow, as `query` gives it.
#[cw_serde]
pub struct Record {
    pub terms: Terms,
    pub status: Status,
    /// No event of this escrow is older.
    pub initiated_block: u64,
}

/// An escrow at one block.
#[cw_serde]
pub struct Reading {
    /// Null if no escrow has the id.
    pub escrow: Option<Record>,
    pub height: u64,
    pub time: Timestamp,
}

/// An escrow in an account's list, and the side that the account is on.
#[cw_serde]
pub struct Listing {
    pub id: HexBinary,
    pub role: Party,
}

/// Part of an account's list.
#[cw_serde]
pub struct Page {
    pub listings: Vec<Listing>,
    /// The length of the whole list.
    pub total: u32,
}

/// What a contract is.
#[cw_serde]
pub struct Version {
    /// "crosshold-escrow".
    pub name: String,
    /// The version of its messages, types and events: 1.
    pub version: u32,
    /// No event of this contract is older.
    pub deployment_block: u64,
}
