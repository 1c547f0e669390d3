//! The state machine: who may do what, and when.

use crate::{
    address,
    entry::Entry,
    error::{require, Error, Result},
    events::event,
    id::id_of,
    record::{Ruling, State, Status},
    rehearsal::Rehearsal,
    settle::{settle, swap},
    store,
    terms::{Party, Release, Terms},
    transfer::{self, require_no_coins},
};
use cosmwasm_std::{DepsMut, Env, Event, HexBinary, MessageInfo, Response, Timestamp, Uint128};
use sha2::{Digest, Sha256};

pub fn initiate(
    deps: DepsMut,
    env: &Env,
    info: &MessageInfo,
    mut terms: Terms,
    fund: bool,
) -> Result<Response> {
    terms.normalise(deps.api)?;
    let id = id_of(&terms);
    require(!store::has(deps.storage, &id), Error::AlreadyExists)?;
    require(info.sender == terms.buyer, Error::Unauthorized)?;
    terms.validate(env)?;

    let entry = store::create(deps.storage, id.clone(), terms, env.block.height)?;
    let initiated = event("initiated", &entry);
    let response = if fund {
        take_deposit(deps, env, info, entry)?
    } else {
        require_no_coins(info)?;
        store::save(deps.storage, &entry)?;
        Response::new()
    };
    Ok(preceded_by(initiated, response).set_data(id))
}

pub fn deposit(deps: DepsMut, env: &Env, info: &MessageInfo, id: HexBinary) -> Result<Response> {
    let entry = store::find_in(deps.storage, State::Created, id)?;
    require(info.sender == entry.terms.buyer, Error::Unauthorized)?;
    entry.require_unexpired(env)?;
    take_deposit(deps, env, info, entry)
}

pub fn approve(
    deps: DepsMut,
    env: &Env,
    info: &MessageInfo,
    id: HexBinary,
    secret: Option<HexBinary>,
    rehearsal: &Rehearsal,
) -> Result<Response> {
    let mut entry = store::find_in(deps.storage, State::Funded, id)?;
    match &entry.terms.release {
        Release::Mutual {} => return approve_mutual(deps, env, info, entry, rehearsal),
        Release::Payment(_) => {
            require(info.sender == entry.terms.seller, Error::Unauthorized)?;
            entry.require_unexpired(env)?;
            return swap(deps, env, info, entry);
        }
        Release::Hashlock { hash } => {
            entry.require_unexpired(env)?;
            let secret = secret.filter(|secret| secret.len() == 32).ok_or(Error::BadSecret)?;
            require(rehearsal.grants(Sha256::digest(&secret)[..] == hash[..]), Error::BadSecret)?;
            entry.status.secret = Some(secret);
        }
        Release::Time { after } => {
            entry.require_unexpired(env)?;
            require(env.block.time.seconds() > after.seconds(), Error::TooEarly)?;
        }
    }
    require_no_coins(info)?;
    let amount = entry.terms.deposit.amount;
    settle(deps.storage, env, entry, amount)
}

pub fn cancel(deps: DepsMut, env: &Env, info: &MessageInfo, id: HexBinary) -> Result<Response> {
    let entry = store::find(deps.storage, id)?;
    match (entry.status.state, entry.terms.party_of(&info.sender)) {
        (State::Completed | State::Cancelled, _) => return Err(Error::InvalidState),
        (State::Created, None) => return Err(Error::Unauthorized),
        (State::Created, Some(_)) | (State::Funded, Some(Party::Seller)) => {}
        (State::Funded, _) if entry.is_expired(env) => {}
        (State::Funded, Some(Party::Buyer)) if entry.terms.revocable && !entry.is_disputed() => {}
        (State::Funded, Some(Party::Buyer)) if entry.deadline().is_some() => return Err(Error::TooEarly),
        (State::Funded, _) => return Err(Error::Unauthorized),
    }
    require_no_coins(info)?;
    settle(deps.storage, env, entry, Uint128::zero())
}

pub fn dispute(deps: DepsMut, env: &Env, info: &MessageInfo, id: HexBinary) -> Result<Response> {
    let mut entry = store::find_in(deps.storage, State::Funded, id)?;
    let arbitration = entry.terms.arbitration.as_ref().ok_or(Error::InvalidState)?;
    require(!entry.is_disputed(), Error::InvalidState)?;
    require(entry.terms.party_of(&info.sender).is_some(), Error::Unauthorized)?;
    entry.require_unexpired(env)?;
    require_no_coins(info)?;

    let period_end = Timestamp::from_seconds(env.block.time.seconds() + u64::from(arbitration.ruling_period));
    let ends_at = period_end.max(entry.terms.expires_at.unwrap_or_default());
    entry.status.dispute_ends_at = Some(ends_at);
    store::save(deps.storage, &entry)?;
    let disputed = event("disputed", &entry).add_attribute("by", &info.sender);
    Ok(Response::new().add_event(disputed.add_attribute("ends_at", ends_at.nanos().to_string())))
}

pub fn rule(
    deps: DepsMut,
    env: &Env,
    info: &MessageInfo,
    id: HexBinary,
    seller_share: Uint128,
    rehearsal: &Rehearsal,
) -> Result<Response> {
    let mut entry = store::find_in(deps.storage, State::Funded, id)?;
    let arbitration =
        entry.terms.arbitration.as_ref().filter(|_| entry.is_disputed()).ok_or(Error::InvalidState)?;
    require(arbitration.arbiters.contains(&info.sender), Error::Unauthorized)?;
    entry.require_unexpired(env)?;
    require(seller_share <= entry.terms.deposit.amount, Error::InvalidAmount)?;
    let ruling = Ruling { arbiter: info.sender.clone(), seller_share };
    require(!entry.status.rulings.contains(&ruling), Error::AlreadyApproved)?;
    require_no_coins(info)?;

    let latest_first = || [&ruling].into_iter().chain(&entry.status.rulings);
    let rulings: Vec<_> = (arbitration.arbiters.iter())
        .filter_map(|arbiter| latest_first().find(|each| each.arbiter == arbiter).cloned())
        .collect();
    let agreeing = rulings.iter().filter(|each| each.seller_share == seller_share).count();
    let ruled =
        event("ruled", &entry).add_attribute("by", &info.sender).add_attribute("seller_share", seller_share);
    if rehearsal.grants(agreeing >= arbitration.threshold.into()) {
        return Ok(preceded_by(ruled, settle(deps.storage, env, entry, seller_share)?));
    }
    entry.status.rulings = rulings;
    store::save(deps.storage, &entry)?;
    Ok(Response::new().add_event(ruled))
}

pub fn withdraw(
    deps: DepsMut,
    env: &Env,
    info: &MessageInfo,
    id: HexBinary,
    to: Option<String>,
) -> Result<Response> {
    let mut entry = store::find(deps.storage, id)?;
    let to = to.map_or(Ok(info.sender.clone()), |to| address::parse(deps.api, &to))?;
    let owner = [entry.terms.party_of(&info.sender), entry.terms.party_of(&to)]
        .into_iter()
        .flatten()
        .find(|&party| !entry.credit_of(party).is_zero())
        .ok_or(Error::NothingToWithdraw)?;
    require(to != env.contract.address, Error::TransferFailed)?;
    require_no_coins(info)?;

    *entry.credit_of(owner) = Uint128::zero();
    store::save(deps.storage, &entry)?;
    let withdrawn = event("withdrawn", &entry).add_attribute("by", entry.terms.account_of(owner));
    Ok(Response::new().add_event(withdrawn.add_attribute("to", &to)).add_submessage(transfer::pay(
        deps,
        env,
        &entry.id,
        &entry.due_to(owner),
        &to,
    )?))
}

fn take_deposit(deps: DepsMut, env: &Env, info: &MessageInfo, mut entry: Entry) -> Result<Response> {
    entry.status.state = State::Funded;
    entry.status.funded = true;
    store::save(deps.storage, &entry)?;
    let transfer = transfer::collect(deps, env, info, &entry.id, &entry.terms.deposit)?;
    Ok(Response::new().add_event(event("funded", &entry)).add_submessages(transfer))
}

fn approve_mutual(
    deps: DepsMut,
    env: &Env,
    info: &MessageInfo,
    mut entry: Entry,
    rehearsal: &Rehearsal,
) -> Result<Response> {
    let party = entry.terms.party_of(&info.sender).ok_or(Error::Unauthorized)?;
    entry.require_unexpired(env)?;
    let Status { buyer_approved, seller_approved, .. } = &mut entry.status;
    let (own, &mut other) = match party {
        Party::Buyer => (buyer_approved, seller_approved),
        Party::Seller => (seller_approved, buyer_approved),
    };
    require(!*own, Error::AlreadyApproved)?;
    require_no_coins(info)?;

    *own = true;
    let approved = event("approved", &entry).add_attribute("by", &info.sender);
    if rehearsal.grants(other) {
        let amount = entry.terms.deposit.amount;
        return Ok(preceded_by(approved, settle(deps.storage, env, entry, amount)?));
    }
    store::save(deps.storage, &entry)?;
    Ok(Response::new().add_event(approved))
}

fn preceded_by(cause: Event, mut response: Response) -> Response {
    response.events.insert(0, cause);
    response
}
