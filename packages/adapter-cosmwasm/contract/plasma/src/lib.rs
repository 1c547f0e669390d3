//! An OTC market that speaks the messages of Fuzion's Plasma, written from their published format.
//! It has no owner, takes no fee, and holds only bank coins. Start with `msg`.

mod address;
mod create;
mod deal;
pub mod error;
mod list;
pub mod msg;
mod refund;
pub mod reply;
mod take;
mod vesting;
mod whitelist;

use cosmwasm_std::{entry_point, to_json_binary, Binary, Decimal, Deps, DepsMut, Env, MessageInfo, Response};

use error::{require, Error, Result};
use list::List;
use msg::{ExecuteMsg, InstantiateMsg, QueryMsg};
use reply::{Config, Version};

const NO_COINS: Error = Error::InvalidAmount("this message takes no coins");

#[entry_point]
pub fn instantiate(_: DepsMut, _: Env, info: MessageInfo, _: InstantiateMsg) -> Result<Response> {
    require(info.funds.is_empty(), NO_COINS)?;
    Ok(Response::new())
}

#[entry_point]
pub fn execute(deps: DepsMut, env: Env, info: MessageInfo, msg: ExecuteMsg) -> Result<Response> {
    match msg {
        ExecuteMsg::Create(terms) => create::create(deps, &env, info, *terms),
        ExecuteMsg::TakerDeposit { id, vesting_account } => {
            take::take(deps, &env, &info, id, vesting_account)
        }
        _ if !info.funds.is_empty() => Err(NO_COINS),
        ExecuteMsg::SetTaker { id, taker } => take::set_taker(deps, &env, &info.sender, id, &taker),
        ExecuteMsg::Refund { id } => refund::refund(deps, &env, &info.sender, id),
        ExecuteMsg::WhitelistAction { id, whitelist, remove } => {
            whitelist::change(deps, &info.sender, id, &whitelist, remove.unwrap_or(false))
        }
    }
}

#[entry_point]
pub fn query(deps: Deps, _: Env, msg: QueryMsg) -> Result<Binary> {
    let Deps { storage, api, .. } = deps;
    let page = |list: List, after, limit, ascending| -> Result<Binary> {
        Ok(to_json_binary(&list.page(storage, after, limit, ascending)?)?)
    };
    Ok(match msg {
        QueryMsg::Escrow { id } => to_json_binary(&deal::load(storage, id)?)?,
        QueryMsg::Config {} => {
            to_json_binary(&Config { maker_fee: Decimal::zero(), taker_fee: Decimal::zero() })?
        }
        QueryMsg::MarketEscrowList { start_after, limit, sort_asc } => {
            page(List::All, start_after, limit, sort_asc)?
        }
        QueryMsg::MarketEscrowActiveList { start_after, limit, sort_asc } => {
            page(List::Active, start_after, limit, sort_asc)?
        }
        QueryMsg::MakerEscrowList { maker, start_after, limit, sort_asc } => {
            page(List::Maker(&address::parse(api, &maker)?), start_after, limit, sort_asc)?
        }
        QueryMsg::TakerEscrowList { taker, start_after, limit, sort_asc } => {
            page(List::Taker(&address::parse(api, &taker)?), start_after, limit, sort_asc)?
        }
        QueryMsg::Allowance { id, address } => {
            deal::load(storage, id)?;
            to_json_binary(&whitelist::allowance(storage, id, &address::parse(api, &address)?)?)?
        }
        QueryMsg::Version {} => to_json_binary(&Version { name: "crosshold-plasma".into(), version: 1 })?,
    })
}
