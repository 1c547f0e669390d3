//! Stored deals, and what every message asks of one.

use cosmwasm_std::{Addr, BankMsg, Coin, Env, Response, Storage, Uint128};
use cw_storage_plus::Map;

use crate::error::{require, Error, Result};
use crate::list::List;
use crate::reply::{Escrow, Status};

const DEALS: Map<u64, Escrow> = Map::new("deals");

pub fn load(storage: &dyn Storage, id: u64) -> Result<Escrow> {
    DEALS.may_load(storage, id)?.ok_or(Error::NotFound)
}

pub fn load_active(storage: &dyn Storage, id: u64) -> Result<Escrow> {
    let deal = load(storage, id)?;
    require(deal.status == Status::Active, Error::InvalidState("the deal is completed"))?;
    Ok(deal)
}

/// Also keeps the lists in step.
pub fn save(storage: &mut dyn Storage, deal: &Escrow) -> Result<()> {
    match deal.status {
        Status::Active => List::Active.add(storage, deal.id)?,
        Status::Completed => List::Active.remove(storage, deal.id)?,
    }
    if let Some(taker) = &deal.taker {
        List::Taker(taker).add(storage, deal.id)?;
    }
    Ok(DEALS.save(storage, deal.id, deal)?)
}

/// The start of every execute message's event.
pub fn event(action: &str, id: u64) -> Response {
    Response::new().add_attribute("action", action).add_attribute("id", id.to_string())
}

/// A balance as Plasma shows it, and as the bank wants it: no coin of zero.
pub fn balance(amount: Uint128, denom: &str) -> Vec<Coin> {
    if amount.is_zero() {
        Vec::new()
    } else {
        vec![Coin { denom: denom.into(), amount }]
    }
}

/// A payment, unless there is nothing to pay.
pub fn send(to: &Addr, amount: Uint128, denom: &str) -> Option<BankMsg> {
    (!amount.is_zero()).then(|| BankMsg::Send { to_address: to.into(), amount: balance(amount, denom) })
}

impl Escrow {
    /// What the contract holds for an active deal.
    pub(crate) fn left(&self) -> Uint128 {
        self.maker_balance.iter().map(|coin| coin.amount).sum()
    }

    /// The part of the price that nobody has paid.
    pub(crate) fn unpaid(&self) -> Uint128 {
        self.asking_price.amount - self.taker_balance.iter().map(|coin| coin.amount).sum::<Uint128>()
    }

    pub(crate) fn expired(&self, env: &Env) -> bool {
        self.end_time.is_some_and(|end| env.block.time.seconds() > end)
    }
}
