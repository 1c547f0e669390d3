//! What queries return.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Addr, Coin, Decimal, Uint128};

use crate::msg::EscrowType;

/// Plasma has no status for a refund: see `Escrow` for how to tell.
#[cw_serde]
#[derive(Copy)]
pub enum Status {
    #[serde(rename = "Active")]
    Active,
    /// Filled or refunded.
    #[serde(rename = "Completed")]
    Completed,
}

/// A deal. The fields up to `status` are those that an older Plasma client reads, and are enough to tell how
/// a `Completed` deal ended: a Standard one was filled if `taker_balance` holds a coin, and the others if
/// `maker_balance` holds none. The rest repeat the terms.
#[cw_serde]
pub struct Escrow {
    pub id: u64,
    pub maker: Addr,
    /// Unix seconds.
    pub created_at: u64,
    /// Of a Standard deal: who may take it, or who did.
    pub taker: Option<Addr>,
    pub title: Option<String>,
    pub description: Option<String>,
    pub end_time: Option<u64>,
    /// Standard: always the deposit. PartialFill and AirDrop: what is left, or what was left at the refund;
    /// empty once filled.
    pub maker_balance: Vec<Coin>,
    /// For the whole deposit. Fills do not change it.
    pub asking_price: Coin,
    /// All that takers have paid; empty if nothing.
    pub taker_balance: Vec<Coin>,
    pub status: Status,
    /// What the maker put in. Plasma is not known to return it.
    pub deposit: Coin,
    pub otc_type: EscrowType,
    pub start_time: Option<u64>,
    pub vesting_enabled: bool,
    pub vesting_account: Option<Addr>,
    pub vesting_end_time: Option<u64>,
    pub vesting_delayed: bool,
    pub partial_fills_enabled: bool,
    pub partial_fill_minimum: Option<Uint128>,
    pub partial_fill_maximum: Option<Uint128>,
    pub whitelist_enabled: bool,
}

/// One page of a list.
#[cw_serde]
pub struct Page {
    pub data: Vec<Escrow>,
    pub pagination: Pagination,
}

#[cw_serde]
pub struct Pagination {
    /// The `start_after` of the next page; null on the last.
    pub next_key: Option<u64>,
    /// Deals in the whole list.
    pub total: u64,
}

/// The percentage that is kept from what each side receives. Here both are always zero.
#[cw_serde]
pub struct Config {
    pub maker_fee: Decimal,
    pub taker_fee: Decimal,
}

/// An address's place on a whitelist. Both limits are zero if it is not listed.
#[cw_serde]
#[derive(Default)]
pub struct Allowance {
    pub minimum_amount: Uint128,
    pub maximum_amount: Uint128,
    pub claimed: Uint128,
}

#[cw_serde]
pub struct Version {
    /// Always "crosshold-plasma".
    pub name: String,
    /// Of the messages and the storage.
    pub version: u32,
}
