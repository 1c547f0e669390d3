//! Closes an escrow and pays it out. Its final status is saved before any asset moves.

use crate::{
    entry::Entry, error::Result, events::event, payout, record::State, store, terms::Party, transfer,
};
use cosmwasm_std::{DepsMut, Env, MessageInfo, Response, Storage, Uint128};

/// Gives the seller `seller_share` of any deposit, and the buyer the rest.
pub fn settle(
    storage: &mut dyn Storage,
    env: &Env,
    mut entry: Entry,
    seller_share: Uint128,
) -> Result<Response> {
    Ok(close(storage, &mut entry, seller_share)?
        .add_submessages(payout::attempt(env, &entry, Party::Seller)?)
        .add_submessages(payout::attempt(env, &entry, Party::Buyer)?))
}

/// The seller is the one who pays here, so gets the deposit itself or keeps the price: a credit in a frozen
/// token would be no exchange. The buyer, who is not present, may get a credit as any payee may.
pub fn swap(deps: DepsMut, env: &Env, info: &MessageInfo, mut entry: Entry) -> Result<Response> {
    let amount = entry.terms.deposit.amount;
    Ok(close(deps.storage, &mut entry, amount)?
        .add_submessages(transfer::collect(deps, env, info, &entry.id, &entry.due_to(Party::Buyer))?)
        .add_submessages(payout::attempt(env, &entry, Party::Buyer)?)
        .add_submessage(payout::insist(env, &entry, Party::Seller)?))
}

/// An escrow that pays the seller anything is completed, and one that pays nothing is cancelled.
fn close(storage: &mut dyn Storage, entry: &mut Entry, seller_share: Uint128) -> Result<Response> {
    entry.status.seller_share = seller_share;
    entry.status.rulings.clear();
    let closed = if seller_share.is_zero() {
        entry.status.state = State::Cancelled;
        event("cancelled", entry)
    } else {
        entry.status.state = State::Completed;
        let secret = entry.status.secret.as_ref().map(|secret| ("secret", secret.to_hex()));
        event("completed", entry).add_attribute("seller_share", seller_share).add_attributes(secret)
    };
    store::save(storage, entry)?;
    Ok(Response::new().add_event(closed))
}
