//! `create`, and the rules for terms.

use cosmwasm_std::{DepsMut, Env, MessageInfo, Response};

use crate::error::{require, Error, Result};
use crate::list::List;
use crate::msg::{EscrowType, Terms, LATEST_TIME, MAX_DESCRIPTION, MAX_TITLE};
use crate::reply::{Escrow, Status};
use crate::{address, deal};

pub fn create(deps: DepsMut, env: &Env, info: MessageInfo, terms: Terms) -> Result<Response> {
    let now = env.block.time.seconds();
    check_kind(&terms)?;
    check_fields(&terms)?;
    check_vesting(&terms, now)?;
    let payee = |text: Option<String>| text.map(|text| address::payee(deps.api, env, &text)).transpose();
    let (taker, vesting_account) = (payee(terms.taker)?, payee(terms.vesting_account)?);
    rule(taker.as_ref() != Some(&info.sender), "the maker cannot be the taker")?;
    require(terms.end_time.unwrap_or(now) >= now, Error::Expired)?;
    let deposit = match info.funds.as_slice() {
        [coin] if !coin.amount.is_zero() => coin.clone(),
        _ => return Err(Error::InvalidAmount("attach the deposit, as exactly one coin")),
    };

    let deal = Escrow {
        id: List::All.total(deps.storage)? + 1,
        maker: info.sender,
        created_at: now,
        taker,
        title: terms.title,
        description: terms.description,
        end_time: terms.end_time,
        maker_balance: info.funds,
        asking_price: terms.asking_price,
        taker_balance: Vec::new(),
        status: Status::Active,
        deposit,
        otc_type: terms.otc_type,
        start_time: terms.start_time,
        vesting_enabled: terms.vesting_enabled == Some(true),
        vesting_account,
        vesting_end_time: terms.vesting_end_time,
        vesting_delayed: terms.vesting_delayed == Some(true),
        partial_fills_enabled: terms.otc_type != EscrowType::Standard,
        partial_fill_minimum: terms.partial_fill_minimum,
        partial_fill_maximum: terms.partial_fill_maximum,
        whitelist_enabled: terms.otc_type == EscrowType::AirDrop,
    };
    List::All.add(deps.storage, deal.id)?;
    List::Maker(&deal.maker).add(deps.storage, deal.id)?;
    deal::save(deps.storage, &deal)?;
    Ok(deal::event("create", deal.id)
        .add_attribute("maker", deal.maker)
        .add_attributes(deal.taker.map(|taker| ("taker", taker))))
}

fn rule(holds: bool, text: &'static str) -> Result<()> {
    require(holds, Error::InvalidTerms(text))
}

fn check_kind(terms: &Terms) -> Result<()> {
    let unbounded = terms.partial_fill_minimum.is_none() && terms.partial_fill_maximum.is_none();
    match terms.otc_type {
        EscrowType::Burn => rule(false, "Burn has no published meaning")?,
        EscrowType::Standard => rule(
            unbounded && terms.partial_fills_enabled.is_none(),
            "a Standard deal has no partial fill fields",
        )?,
        EscrowType::PartialFill => {
            rule(unbounded, "a PartialFill deal has no minimum or maximum")?;
            rule(
                terms.partial_fills_enabled != Some(false),
                "a PartialFill deal cannot disable partial fills",
            )?;
        }
        EscrowType::AirDrop => {
            rule(terms.partial_fills_enabled != Some(false), "an AirDrop cannot disable partial fills")?;
            let maximum = terms.partial_fill_maximum.unwrap_or_default();
            let minimum = terms.partial_fill_minimum.unwrap_or_default();
            rule(maximum.is_zero() || minimum <= maximum, "the minimum is above the maximum")?;
        }
    }
    if terms.otc_type != EscrowType::Standard {
        rule(terms.taker.is_none(), "only a Standard deal names a taker")?;
        rule(terms.vesting_account.is_none(), "only a Standard deal names a vesting account")?;
    }
    let airdrop = terms.otc_type == EscrowType::AirDrop;
    rule(
        (terms.whitelist_enabled == Some(true)) == airdrop,
        "an AirDrop has a whitelist, and no other deal does",
    )?;
    rule(
        terms.asking_price.amount.is_zero() == airdrop,
        "an AirDrop has a price of zero, and no other deal does",
    )
}

fn check_fields(terms: &Terms) -> Result<()> {
    let bytes = |text: &Option<String>| text.as_ref().map_or(0, String::len);
    rule(bytes(&terms.title) <= MAX_TITLE, "the title is over 256 bytes")?;
    rule(bytes(&terms.description) <= MAX_DESCRIPTION, "the description is over 2048 bytes")?;
    rule(is_denom(&terms.asking_price.denom), "the price's denom is malformed")?;
    let times = [terms.start_time, terms.end_time, terms.vesting_end_time];
    rule(times.iter().flatten().all(|&time| time <= LATEST_TIME), "a time is after 2099; give Unix seconds")?;
    rule(
        terms.start_time.zip(terms.end_time).iter().all(|(start, end)| start < end),
        "start_time is not before end_time",
    )
}

fn check_vesting(terms: &Terms, now: u64) -> Result<()> {
    if terms.vesting_enabled == Some(true) {
        return rule(
            terms.vesting_end_time.is_some_and(|end| end > now),
            "vesting needs an end time in the future",
        );
    }
    let unset = terms.vesting_account.is_none() && terms.vesting_end_time.is_none();
    rule(unset && terms.vesting_delayed != Some(true), "the vesting fields need vesting_enabled")
}

/// The Cosmos SDK's rule.
fn is_denom(text: &str) -> bool {
    (3..=128).contains(&text.len())
        && text.starts_with(|first: char| first.is_ascii_alphabetic())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"/:._-".contains(&byte))
}
