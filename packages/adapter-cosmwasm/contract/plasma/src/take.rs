//! `taker_deposit` and `set_taker`.

use cosmwasm_std::{Addr, Coin, DepsMut, Env, MessageInfo, Response, Uint128};

use crate::error::{require, Error, Result};
use crate::list::List;
use crate::msg::EscrowType;
use crate::reply::{Escrow, Status};
use crate::{address, deal, vesting, whitelist};

/// What one `taker_deposit` moves.
struct Fill {
    paid: Uint128,
    received: Uint128,
    /// Whether nothing more can be taken after it.
    last: bool,
}

pub fn take(
    deps: DepsMut,
    env: &Env,
    info: &MessageInfo,
    id: u64,
    account: Option<String>,
) -> Result<Response> {
    let taker = &info.sender;
    let mut deal = deal::load_active(deps.storage, id)?;
    check_taker(&deal, taker)?;
    require(!deal.expired(env), Error::Expired)?;
    let started = deal.start_time.iter().all(|&start| env.block.time.seconds() > start);
    require(started, Error::TooEarly("the deal can be taken after start_time"))?;

    let Fill { paid, received, last } = if deal.otc_type == EscrowType::AirDrop {
        require(info.funds.is_empty(), Error::InvalidAmount("a claim takes no coins"))?;
        let received = whitelist::claim(deps.storage, &deal, taker)?;
        Fill { paid: Uint128::zero(), received, last: received == deal.left() }
    } else {
        buy(&deal, &info.funds)?
    };
    let payout = vesting::payout(deps.api, env, &deal, taker, account, received)?;

    let left = deal.left() - received;
    let (left, dust) = if last { (Uint128::zero(), left) } else { (left, Uint128::zero()) };
    let price = &deal.asking_price;
    deal.taker_balance = deal::balance(price.amount - deal.unpaid() + paid, &price.denom);
    if deal.otc_type == EscrowType::Standard {
        deal.taker = Some(taker.clone());
    } else {
        deal.maker_balance = deal::balance(left, &deal.deposit.denom);
        List::Taker(taker).add(deps.storage, id)?;
    }
    if last {
        deal.status = Status::Completed;
    }
    deal::save(deps.storage, &deal)?;

    Ok(deal::event("taker_deposit", id)
        .add_attribute("taker", taker)
        .add_attribute("paid", paid)
        .add_attribute("received", received)
        .add_attribute("returned", dust)
        .add_attribute("status", if last { "Completed" } else { "Active" })
        .add_message(payout)
        .add_messages(deal::send(&deal.maker, paid, &price.denom))
        .add_messages(deal::send(&deal.maker, dust, &deal.deposit.denom)))
}

/// Each fill is rounded down by itself at the original rate. So splitting one never gains, and what one taker
/// loses to rounding never goes to another.
fn buy(deal: &Escrow, funds: &[Coin]) -> Result<Fill> {
    let paid = match funds {
        [coin] if coin.denom == deal.asking_price.denom => coin.amount,
        _ => return Err(Error::InvalidAmount("attach exactly one coin, in the denom of the asking price")),
    };
    let unpaid = deal.unpaid();
    let whole = deal.otc_type == EscrowType::Standard;
    require(!whole || paid == unpaid, Error::InvalidAmount("attach exactly the asking price"))?;
    require(paid <= unpaid, Error::InvalidAmount("this is more than the unpaid part of the price"))?;
    // The product is taken in 256 bits, and the result is at most the deposit.
    let buys = |amount: Uint128| deal.deposit.amount.multiply_ratio(amount, deal.asking_price.amount);
    let received = buys(paid);
    require(!received.is_zero(), Error::InvalidAmount("this is too little to buy anything"))?;
    Ok(Fill { paid, received, last: buys(unpaid - paid).is_zero() })
}

fn check_taker(deal: &Escrow, taker: &Addr) -> Result<()> {
    require(*taker != deal.maker, Error::Unauthorized("the maker cannot take their own deal"))?;
    require(
        deal.taker.iter().all(|named| named == taker),
        Error::Unauthorized("the deal is for another taker"),
    )
}

pub fn set_taker(deps: DepsMut, env: &Env, sender: &Addr, id: u64, taker: &str) -> Result<Response> {
    let mut deal = deal::load_active(deps.storage, id)?;
    let taker = address::payee(deps.api, env, taker)?;
    let by_maker = *sender == deal.maker;
    if by_maker {
        let open = deal.otc_type == EscrowType::Standard && deal.taker.is_none();
        require(open, Error::InvalidState("only a public Standard deal can be given a taker"))?;
        require(taker != deal.maker, Error::InvalidTerms("the maker cannot be the taker"))?;
    } else {
        require(taker == *sender, Error::Unauthorized("only the maker can name someone else"))?;
        check_taker(&deal, sender)?;
    }
    require(!deal.expired(env), Error::Expired)?;
    if by_maker {
        deal.taker = Some(taker);
        deal::save(deps.storage, &deal)?;
    }
    Ok(deal::event("set_taker", id).add_attributes(deal.taker.map(|taker| ("taker", taker))))
}
