//! The part of CW20 and CW721 that an escrow uses.

use crate::error::{Error, Result};
use cosmwasm_schema::serde::{Deserialize, Serialize};
use cosmwasm_std::{Addr, QuerierWrapper, Uint128};

#[derive(Serialize)]
#[serde(crate = "cosmwasm_schema::serde", rename_all = "snake_case")]
pub enum TokenMsg<'a> {
    Transfer { recipient: &'a Addr, amount: Uint128 },
    TransferFrom { owner: &'a Addr, recipient: &'a Addr, amount: Uint128 },
    TransferNft { recipient: &'a Addr, token_id: &'a str },
}

#[derive(Serialize)]
#[serde(crate = "cosmwasm_schema::serde", rename_all = "snake_case")]
enum TokenQuery<'a> {
    Balance { address: &'a Addr },
    OwnerOf { token_id: &'a str },
}

#[derive(Deserialize)]
#[serde(crate = "cosmwasm_schema::serde")]
struct Balance {
    balance: Uint128,
}

#[derive(Deserialize)]
#[serde(crate = "cosmwasm_schema::serde")]
struct Owner {
    owner: Addr,
}

pub fn balance_of(querier: QuerierWrapper, token: &Addr, address: &Addr) -> Result<Uint128> {
    let answer = querier.query_wasm_smart(token, &TokenQuery::Balance { address });
    answer.map(|Balance { balance }| balance).map_err(|_| Error::TransferFailed)
}

pub fn owner_of(querier: QuerierWrapper, collection: &Addr, token_id: &str) -> Result<Addr> {
    let answer = querier.query_wasm_smart(collection, &TokenQuery::OwnerOf { token_id });
    answer.map(|Owner { owner }| owner).map_err(|_| Error::TransferFailed)
}
