//! Crosshold escrows. The contract holds a buyer's deposit until a release rule pays the seller or the escrow
//! is cancelled. There is no owner, no migration and no fee.
//!
//! Each verb checks that the escrow exists, then its state, the sender, the clock, the arguments and the coins.
//! `msg` has the messages, `id` says how an escrow is named, `payout` when a payout becomes a credit, and
//! `rehearsal` how to cost a message that cannot be simulated as it is.

mod address;
mod entry;
mod error;
mod events;
mod funds;
mod id;
pub mod msg;
mod payout;
mod record;
mod rehearsal;
mod replies;
mod settle;
mod store;
mod terms;
mod token;
mod transfer;
mod verbs;

use cosmwasm_std::{entry_point, to_json_binary, Binary, Deps, DepsMut, Env, MessageInfo, Reply, Response};
use entry::Entry;
use error::{require, Error, Result};
use msg::{ExecuteMsg, InstantiateMsg, QueryMsg};
use record::{Reading, Record, Version};
use rehearsal::Rehearsal;
use replies::Awaited;

#[entry_point]
pub fn instantiate(deps: DepsMut, env: Env, info: MessageInfo, _: InstantiateMsg) -> Result<Response> {
    transfer::require_no_coins(&info)?;
    store::DEPLOYMENT_BLOCK.save(deps.storage, &env.block.height)?;
    Ok(Response::new())
}

#[entry_point]
pub fn execute(deps: DepsMut, env: Env, info: MessageInfo, msg: ExecuteMsg) -> Result<Response> {
    require(!transfer::is_under_way(deps.storage), Error::Reentered)?;
    let (env, info) = (&env, &info);
    match msg {
        ExecuteMsg::Initiate { terms, fund } => verbs::initiate(deps, env, info, *terms, fund),
        ExecuteMsg::Deposit { id } => verbs::deposit(deps, env, info, id),
        ExecuteMsg::Approve { id, secret, rehearse } => Rehearsal::conclude(env, rehearse, |rehearsal| {
            verbs::approve(deps, env, info, id, secret, rehearsal)
        }),
        ExecuteMsg::Cancel { id } => verbs::cancel(deps, env, info, id),
        ExecuteMsg::Dispute { id } => verbs::dispute(deps, env, info, id),
        ExecuteMsg::Rule { id, seller_share, rehearse } => Rehearsal::conclude(env, rehearse, |rehearsal| {
            verbs::rule(deps, env, info, id, seller_share, rehearsal)
        }),
        ExecuteMsg::Withdraw { id, to } => verbs::withdraw(deps, env, info, id, to),
        ExecuteMsg::Receive { .. } | ExecuteMsg::ReceiveNft { .. } => Err(Error::HookRefused),
        ExecuteMsg::Deliver { .. } | ExecuteMsg::Descend { .. } if info.sender != env.contract.address => {
            Err(Error::Unauthorized)
        }
        ExecuteMsg::Deliver { id, funds, to } => {
            Ok(Response::new().add_submessage(transfer::pay(deps, env, &id, &funds, &to)?))
        }
        ExecuteMsg::Descend { levels } => payout::descend(env, levels),
    }
}

#[entry_point]
pub fn reply(deps: DepsMut, env: Env, reply: Reply) -> Result<Response> {
    match Awaited::from_id(reply.id) {
        Awaited::Transfer => {
            require(reply.result.is_ok(), Error::TransferFailed)?;
            transfer::finish(deps, &env).map(|()| Response::new())
        }
        Awaited::Payout(number, party) => payout::credit(deps.storage, &env, number, party),
        Awaited::Rehearsal => Err(Error::Rehearsed),
    }
}

#[entry_point]
pub fn query(deps: Deps, env: Env, msg: QueryMsg) -> Result<Binary> {
    let answer =
        match msg {
            QueryMsg::Query { id } => {
                let escrow =
                    store::read(deps.storage, id)?.map(|Entry { terms, status, initiated_block, .. }| {
                        Record { terms, status, initiated_block }
                    });
                to_json_binary(&Reading { escrow, height: env.block.height, time: env.block.time })
            }
            QueryMsg::List { party, start, limit } => {
                to_json_binary(&store::list(deps.storage, &address::parse(deps.api, &party)?, start, limit)?)
            }
            QueryMsg::Version {} => to_json_binary(&Version {
                name: "crosshold-escrow".into(),
                version: 1,
                deployment_block: store::DEPLOYMENT_BLOCK.load(deps.storage)?,
            }),
        };
    Ok(answer?)
}
