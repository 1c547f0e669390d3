//! What the contract is sent. The execute messages have the format that Fuzion publishes for Plasma OTC.
//! Times are Unix seconds, and are compared in whole seconds.
//!
//! # Events
//! Every execute message emits one `wasm` event with `action` (the message's name) and `id`, and then:
//!
//! | `action` | Attributes |
//! |---|---|
//! | `create` | `maker`, and `taker` if the deal is private |
//! | `set_taker` | `taker`, if the deal has one afterwards |
//! | `taker_deposit` | `taker`, `paid`, `received`, `returned` (dust, to the maker), `status` |
//! | `refund` | `maker`, `returned` |
//! | `whitelist_action` | `added` or `removed` (a count) |
//!
//! Amounts are bare integers, in the denoms of the deal.

use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{Coin, Uint128};

/// UTF-8 bytes in a title.
pub const MAX_TITLE: usize = 256;
/// UTF-8 bytes in a description.
pub const MAX_DESCRIPTION: usize = 2_048;
/// Addresses in one `whitelist_action`. Send several for a longer list.
pub const MAX_WHITELIST: usize = 100;
/// Deals in one page of a list.
pub const MAX_PAGE: u32 = 20;
/// The end of 2099. A time in milliseconds never fits.
pub const LATEST_TIME: u64 = 4_102_444_799;

/// The contract has no owner and no settings.
#[cw_serde]
pub struct InstantiateMsg {}

/// Only `create` and `taker_deposit` take coins.
#[cw_serde]
pub enum ExecuteMsg {
    /// Opens a deal. Attach the deposit: exactly one coin. Ids count from 1.
    Create(Box<Terms>),
    /// The maker makes a public Standard deal private, once. Anyone who could take the deal may name
    /// themselves, as a Plasma client does before it pays, but that changes nothing: a free reservation would
    /// block the deal.
    SetTaker { id: u64, taker: String },
    /// Takes a deal, and pays both sides at once. The maker cannot take their own.
    ///
    /// Standard: attach exactly the asking price.
    ///
    /// PartialFill: attach at most the unpaid part of the price, and get `floor(deposit * paid / price)`,
    /// which must not be zero. Once the unpaid part would buy nothing, the deal is filled and the maker gets
    /// the dust.
    ///
    /// AirDrop: attach nothing, and get the rest of your limit, or of the deal if that is less.
    TakerDeposit {
        id: u64,
        /// Required if the deal vests, and refused if not. The chain wants an address that it has never seen.
        vesting_account: Option<String>,
    },
    /// Returns what is left to the maker. The maker may send it at any time, and anyone after `end_time`.
    Refund { id: u64 },
    /// The maker of an active AirDrop sets, replaces or removes limits. What an address has claimed is never
    /// reset.
    WhitelistAction { id: u64, whitelist: Vec<Whitelist>, remove: Option<bool> },
}

/// The kinds of deal, which are capitalised on the wire.
#[cw_serde]
#[derive(Copy)]
pub enum EscrowType {
    /// All or nothing; private if it names a taker.
    #[serde(rename = "Standard")]
    Standard,
    /// Public, and taken in parts at one rate.
    #[serde(rename = "PartialFill")]
    PartialFill,
    /// Given away to a whitelist.
    #[serde(rename = "AirDrop")]
    AirDrop,
    /// Always refused: Plasma names it, but does not say what it does.
    #[serde(rename = "Burn")]
    Burn,
}

/// The terms of a deal.
#[cw_serde]
pub struct Terms {
    pub otc_type: EscrowType,
    /// Standard only. Neither the maker nor the contract.
    pub taker: Option<String>,
    /// At most 256 bytes.
    pub title: Option<String>,
    /// At most 2,048 bytes.
    pub description: Option<String>,
    /// The deal can be taken after this second, not in it. Before `end_time`.
    pub start_time: Option<u64>,
    /// The last second in which the deal can be taken. Not in the past.
    pub end_time: Option<u64>,
    /// For the whole deposit. Zero for an AirDrop, and above zero otherwise.
    pub asking_price: Coin,
    /// Whether what takers get vests. The other vesting fields are refused without it.
    pub vesting_enabled: Option<bool>,
    /// Standard only. The payout goes to the account that the taker gives, so a maker cannot redirect it. A
    /// private deal's taker may give any, and the deal still shows this one. A public deal's must give this one.
    ///
    /// Anyone can therefore block a public deal until `vesting_end_time` by sending this address one unit, as
    /// the chain vests only into a new account. The maker can then name a taker with `set_taker`, or refund.
    pub vesting_account: Option<String>,
    /// Required to vest, and in the future. A deal taken later than this pays the account outright.
    pub vesting_end_time: Option<u64>,
    /// Whether everything unlocks at the end, rather than evenly until then.
    pub vesting_delayed: Option<bool>,
    /// Null for a Standard deal. Not false for a PartialFill or an AirDrop.
    pub partial_fills_enabled: Option<bool>,
    /// AirDrop only: the smallest claim, for an address without a minimum of its own.
    pub partial_fill_minimum: Option<Uint128>,
    /// AirDrop only: the limit of an address without one of its own.
    pub partial_fill_maximum: Option<Uint128>,
    /// True for an AirDrop, and for nothing else.
    pub whitelist_enabled: Option<bool>,
}

/// An address's share of an AirDrop. An amount that is null or zero falls back to the deal's.
#[cw_serde]
pub struct Whitelist {
    pub address: String,
    /// The smallest claim.
    pub minimum_amount: Option<Uint128>,
    /// The most that all its claims may add up to. It or the deal's must be above zero.
    pub maximum_amount: Option<Uint128>,
}

/// Plasma does not publish its queries. These follow an older client, with today's words for the parties.
///
/// Lists go by id, newest first unless `sort_asc`. `start_after` is the last page's `next_key`. `limit` is
/// kept between 1 and 20, and is 20 if omitted.
#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    /// One deal, or the error `NotFound`.
    #[returns(crate::reply::Escrow)]
    Escrow { id: u64 },
    /// The fees, which are zero.
    #[returns(crate::reply::Config)]
    Config {},
    /// Every deal, private ones too.
    #[returns(crate::reply::Page)]
    MarketEscrowList { start_after: Option<u64>, limit: Option<u32>, sort_asc: Option<bool> },
    /// Every `Active` deal, even one that has expired and awaits its refund.
    #[returns(crate::reply::Page)]
    MarketEscrowActiveList { start_after: Option<u64>, limit: Option<u32>, sort_asc: Option<bool> },
    /// The deals that an address made.
    #[returns(crate::reply::Page)]
    MakerEscrowList { maker: String, start_after: Option<u64>, limit: Option<u32>, sort_asc: Option<bool> },
    /// The deals that name an address as taker, or of which it took any part.
    #[returns(crate::reply::Page)]
    TakerEscrowList { taker: String, start_after: Option<u64>, limit: Option<u32>, sort_asc: Option<bool> },
    /// Not in Plasma: an address's place on an AirDrop's whitelist.
    #[returns(crate::reply::Allowance)]
    Allowance { id: u64, address: String },
    /// Not in Plasma: tells this contract from the original.
    #[returns(crate::reply::Version)]
    Version {},
}
