//! Who may claim how much of an AirDrop.

use cosmwasm_std::{Addr, DepsMut, Response, StdResult, Storage, Uint128};
use cw_storage_plus::Map;

use crate::error::{require, Error, Result};
use crate::msg::{EscrowType, Whitelist, MAX_WHITELIST};
use crate::reply::{Allowance, Escrow};
use crate::{address, deal};

/// An entry is never deleted, so an address that is removed and listed again cannot claim twice.
const ALLOWANCES: Map<(u64, &Addr), Allowance> = Map::new("allowances");

pub fn allowance(storage: &dyn Storage, id: u64, address: &Addr) -> StdResult<Allowance> {
    Ok(ALLOWANCES.may_load(storage, (id, address))?.unwrap_or_default())
}

pub fn change(
    deps: DepsMut,
    sender: &Addr,
    id: u64,
    entries: &[Whitelist],
    remove: bool,
) -> Result<Response> {
    let deal = deal::load_active(deps.storage, id)?;
    require(deal.otc_type == EscrowType::AirDrop, Error::InvalidState("only an AirDrop has a whitelist"))?;
    require(*sender == deal.maker, Error::Unauthorized("only the maker can change the whitelist"))?;
    require(
        (1..=MAX_WHITELIST).contains(&entries.len()),
        Error::InvalidTerms("give from 1 to 100 addresses"),
    )?;
    for entry in entries {
        let address = address::parse(deps.api, &entry.address)?;
        let (minimum_amount, maximum_amount) =
            if remove { Default::default() } else { limits(&deal, entry)? };
        let claimed = allowance(deps.storage, id, &address)?.claimed;
        ALLOWANCES.save(
            deps.storage,
            (id, &address),
            &Allowance { minimum_amount, maximum_amount, claimed },
        )?;
    }
    let change = if remove { "removed" } else { "added" };
    Ok(deal::event("whitelist_action", id).add_attribute(change, entries.len().to_string()))
}

fn limits(deal: &Escrow, entry: &Whitelist) -> Result<(Uint128, Uint128)> {
    let pick =
        |own: Option<Uint128>, deals| own.filter(|amount| !amount.is_zero()).or(deals).unwrap_or_default();
    let minimum = pick(entry.minimum_amount, deal.partial_fill_minimum);
    let maximum = pick(entry.maximum_amount, deal.partial_fill_maximum);
    require(!maximum.is_zero(), Error::InvalidTerms("an address needs a maximum, since the deal has none"))?;
    require(minimum <= maximum, Error::InvalidTerms("an address's minimum is above its maximum"))?;
    Ok((minimum, maximum))
}

/// Records the largest claim that `taker` can make, and returns its amount.
pub fn claim(storage: &mut dyn Storage, deal: &Escrow, taker: &Addr) -> Result<Uint128> {
    let mut allowance = allowance(storage, deal.id, taker)?;
    require(!allowance.maximum_amount.is_zero(), Error::Unauthorized("the sender is not on the whitelist"))?;
    let amount = allowance.maximum_amount.saturating_sub(allowance.claimed).min(deal.left());
    require(!amount.is_zero(), Error::InvalidAmount("the sender has claimed their limit"))?;
    require(
        amount >= allowance.minimum_amount,
        Error::InvalidAmount("what is left to claim is under the minimum"),
    )?;
    allowance.claimed += amount;
    ALLOWANCES.save(storage, (deal.id, taker), &allowance)?;
    Ok(amount)
}
