//! Moves funds into and out of the contract. All escrows share one balance of each asset, so a token's word
//! is checked against that balance, in the reply to its transfer.

use crate::{
    error::{require, Error, Result},
    funds::{Asset, Funds},
    replies::Awaited,
    token::{balance_of, owner_of, TokenMsg},
};
use cosmwasm_schema::cw_serde;
use cosmwasm_std::{
    coins, to_json_binary, Addr, BankMsg, DepsMut, Env, HexBinary, MessageInfo, Storage, SubMsg, Uint128,
    WasmMsg,
};
use cw_storage_plus::{Item, Map};

/// What must hold once a token's transfer is over.
#[cw_serde]
enum Check {
    /// Both balances are exact: a token that charges its sender on top could not be paid out.
    Collected {
        token: Addr,
        held: Uint128,
        from: Addr,
        left: Uint128,
    },
    /// Something has left, but no more than `amount`: a charge on top would come from other escrows.
    ///
    /// Less is accepted, so that a token that rounds down, or a payee that sends some back, stays payable. What
    /// a token fails to move while reporting success stays in the contract, and is credited to nobody.
    Paid {
        token: Addr,
        held_before: Uint128,
        amount: Uint128,
    },
    Nft {
        collection: Addr,
        token_id: String,
        held: bool,
    },
}

/// It is there exactly while a token's code runs, so it is also the lock against re-entry.
const CHECK: Item<Check> = Item::new("check");
/// The escrow that holds an NFT. An NFT can leave without a transfer, by being burnt, and then be deposited
/// again. The latest deposit holds it.
const CUSTODY: Map<(&Addr, &str), HexBinary> = Map::new("custody");

pub fn is_under_way(storage: &dyn Storage) -> bool {
    CHECK.exists(storage)
}

pub fn require_no_coins(info: &MessageInfo) -> Result {
    require(info.funds.is_empty(), Error::InvalidAmount)
}

/// Takes exactly these funds from the sender, for the escrow `id`.
pub fn collect(
    deps: DepsMut,
    env: &Env,
    info: &MessageInfo,
    id: &HexBinary,
    funds: &Funds,
) -> Result<Option<SubMsg>> {
    let (from, this, amount) = (&info.sender, &env.contract.address, funds.amount);
    match &funds.asset {
        Asset::Bank { denom } => {
            require(info.funds == coins(amount.u128(), denom), Error::InvalidAmount)?;
            Ok(None)
        }
        Asset::Cw20 { contract } => {
            require_no_coins(info)?;
            let held = balance_of(deps.querier, contract, this)?.checked_add(amount);
            let left = balance_of(deps.querier, contract, from)?.checked_sub(amount);
            let (Ok(held), Ok(left)) = (held, left) else { return Err(Error::TransferFailed) };
            let check = Check::Collected { token: contract.clone(), held, from: from.clone(), left };
            let msg = TokenMsg::TransferFrom { owner: from, recipient: this, amount };
            start(deps.storage, contract, &msg, &check).map(Some)
        }
        Asset::Cw721 { contract, token_id } => {
            require_no_coins(info)?;
            // CW721's transfer names no sender: it would take the NFT of anyone who has approved this contract.
            require(owner_of(deps.querier, contract, token_id)? == from, Error::TransferFailed)?;
            CUSTODY.save(deps.storage, (contract, token_id), id)?;
            let check = Check::Nft { collection: contract.clone(), token_id: token_id.clone(), held: true };
            start(deps.storage, contract, &TokenMsg::TransferNft { recipient: this, token_id }, &check)
                .map(Some)
        }
    }
}

/// Sends funds of the escrow `id`. A failure fails the present message.
pub fn pay(deps: DepsMut, env: &Env, id: &HexBinary, funds: &Funds, to: &Addr) -> Result<SubMsg> {
    let (this, amount) = (&env.contract.address, funds.amount);
    match &funds.asset {
        Asset::Bank { denom } => Ok(SubMsg::reply_on_error(send(denom, amount, to), Awaited::Transfer.id())),
        Asset::Cw20 { contract } => {
            let held_before = balance_of(deps.querier, contract, this)?;
            let check = Check::Paid { token: contract.clone(), held_before, amount };
            start(deps.storage, contract, &TokenMsg::Transfer { recipient: to, amount }, &check)
        }
        Asset::Cw721 { contract, token_id } => {
            let custody = CUSTODY.key((contract, token_id));
            require(custody.may_load(deps.storage)?.as_ref() == Some(id), Error::TransferFailed)?;
            // An NFT that was taken away is not ours to move, even if its new owner has approved us.
            require(owner_of(deps.querier, contract, token_id)? == this, Error::TransferFailed)?;
            custody.remove(deps.storage);
            let check = Check::Nft { collection: contract.clone(), token_id: token_id.clone(), held: false };
            start(deps.storage, contract, &TokenMsg::TransferNft { recipient: to, token_id }, &check)
        }
    }
}

pub fn send(denom: &str, amount: Uint128, to: &Addr) -> BankMsg {
    BankMsg::Send { to_address: to.into(), amount: coins(amount.u128(), denom) }
}

/// Checks the transfer that a token has just reported as done.
pub fn finish(deps: DepsMut, env: &Env) -> Result {
    let (querier, this) = (deps.querier, &env.contract.address);
    let moved = match CHECK.load(deps.storage)? {
        Check::Collected { token, held, from, left } => {
            balance_of(querier, &token, this)? == held && balance_of(querier, &token, &from)? == left
        }
        Check::Paid { token, held_before, amount } => (Uint128::one()..=amount)
            .contains(&held_before.saturating_sub(balance_of(querier, &token, this)?)),
        Check::Nft { collection, token_id, held } => {
            (owner_of(querier, &collection, &token_id)? == this) == held
        }
    };
    CHECK.remove(deps.storage);
    require(moved, Error::TransferFailed)
}

fn start(storage: &mut dyn Storage, token: &Addr, msg: &TokenMsg, check: &Check) -> Result<SubMsg> {
    CHECK.save(storage, check)?;
    let call = WasmMsg::Execute { contract_addr: token.into(), msg: to_json_binary(msg)?, funds: vec![] };
    Ok(SubMsg::reply_always(call, Awaited::Transfer.id()))
}
