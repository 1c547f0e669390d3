//! Payouts that may fail without failing the transaction. The sender never decides who is paid.
//!
//! GAS. A payout has a limit of its own, so a token that burns it all blocks nobody. wasmd applies that limit
//! only if the transaction has more left. If it has less, the payout runs on the transaction's meter, and
//! running out there fails the transaction with no reply. So a payout either gets its whole limit or cannot
//! become a credit for want of gas, and a transaction needs no more gas than it uses.
//!
//! DEPTH. Later wasmds limit how deep messages nest, and a contract could call from so deep that the token is
//! out of reach. So a credit stands only if there was room for the payout.

use crate::{
    entry::Entry, error::Result, events::event, funds::Asset, msg::ExecuteMsg, replies::Awaited, store,
    terms::Party, transfer,
};
use cosmwasm_std::{to_json_binary, CosmosMsg, Env, Response, Storage, SubMsg, WasmMsg};

const PAYOUT_GAS: u64 = 2_000_000;
/// `deliver`, the token, and one contract behind the token.
const PAYOUT_DEPTH: u8 = 3;

/// The message that sends `party` what a settled escrow owes it.
fn delivery(env: &Env, entry: &Entry, party: Party) -> Result<CosmosMsg> {
    let (funds, to) = (entry.due_to(party), entry.terms.account_of(party));
    match &funds.asset {
        Asset::Bank { denom } => Ok(transfer::send(denom, funds.amount, to).into()),
        _ => to_self(env, &ExecuteMsg::Deliver { id: entry.id.clone(), funds, to: to.clone() }),
    }
}

/// A delivery whose failure fails the transaction.
pub fn insist(env: &Env, entry: &Entry, party: Party) -> Result<SubMsg> {
    Ok(SubMsg::reply_on_error(delivery(env, entry, party)?, Awaited::Transfer.id()))
}

/// A delivery whose failure leads to `credit`. None if `party` is owed nothing.
pub fn attempt(env: &Env, entry: &Entry, party: Party) -> Result<Option<SubMsg>> {
    if !entry.status.funded || entry.due_to(party).amount.is_zero() {
        return Ok(None);
    }
    let reply = Awaited::Payout(entry.number, party).id();
    Ok(Some(SubMsg::reply_on_error(delivery(env, entry, party)?, reply).with_gas_limit(PAYOUT_GAS)))
}

/// Records a payout that failed, and that the chain has undone.
pub fn credit(storage: &mut dyn Storage, env: &Env, number: u32, party: Party) -> Result<Response> {
    let mut entry = store::find_numbered(storage, number)?;
    let amount = entry.due_to(party).amount;
    *entry.credit_of(party) = amount;
    store::save(storage, &entry)?;
    let credited = event("credited", &entry)
        .add_attribute("owner", entry.terms.account_of(party))
        .add_attribute("amount", amount);
    Ok(descend(env, PAYOUT_DEPTH)?.add_event(credited))
}

pub fn descend(env: &Env, levels: u8) -> Result<Response> {
    let deeper = levels.checked_sub(1).map(|levels| to_self(env, &ExecuteMsg::Descend { levels }));
    Ok(Response::new().add_messages(deeper.transpose()?))
}

fn to_self(env: &Env, msg: &ExecuteMsg) -> Result<CosmosMsg> {
    let contract_addr = env.contract.address.to_string();
    Ok(WasmMsg::Execute { contract_addr, msg: to_json_binary(msg)?, funds: vec![] }.into())
}
