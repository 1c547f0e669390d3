//! `refund`.

use cosmwasm_std::{Addr, DepsMut, Env, Response};

use crate::deal;
use crate::error::{require, Error, Result};
use crate::reply::Status;

pub fn refund(deps: DepsMut, env: &Env, sender: &Addr, id: u64) -> Result<Response> {
    let mut deal = deal::load_active(deps.storage, id)?;
    if *sender != deal.maker {
        require(
            deal.end_time.is_some(),
            Error::Unauthorized("only the maker can refund a deal with no end_time"),
        )?;
        require(deal.expired(env), Error::TooEarly("only the maker can refund until end_time has passed"))?;
    }
    // The balances stay as they are: they are how a reader tells a refund from a fill.
    deal.status = Status::Completed;
    deal::save(deps.storage, &deal)?;
    Ok(deal::event("refund", id)
        .add_attribute("maker", &deal.maker)
        .add_attribute("returned", deal.left())
        .add_messages(deal::send(&deal.maker, deal.left(), &deal.deposit.denom)))
}
