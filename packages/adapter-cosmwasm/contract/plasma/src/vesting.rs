//! Paying a taker: outright, or into a new vesting account of the chain.

use cosmwasm_std::{Addr, Api, BankMsg, CosmosMsg, Env, Uint128};

use crate::error::{require, Error, Result};
use crate::reply::Escrow;
use crate::{address, deal};

/// If the chain refuses the vesting account because it exists, the whole `taker_deposit` is undone.
pub fn payout(
    api: &dyn Api,
    env: &Env,
    deal: &Escrow,
    taker: &Addr,
    account: Option<String>,
    amount: Uint128,
) -> Result<CosmosMsg> {
    let denom = &deal.deposit.denom;
    let outright =
        |to: &Addr| BankMsg::Send { to_address: to.into(), amount: deal::balance(amount, denom) }.into();
    let (end, account) = match (deal.vesting_end_time, account) {
        (None, None) => return Ok(outright(taker)),
        (None, Some(_)) => {
            return Err(Error::InvalidTerms("the deal does not vest, so give no vesting_account"))
        }
        (Some(_), None) => {
            return Err(Error::InvalidTerms("the deal vests, so give a new address as vesting_account"))
        }
        (Some(end), Some(account)) => (end, address::payee(api, env, &account)?),
    };
    let agreed = deal.vesting_account.iter().all(|named| *named == account);
    // Anyone can spoil the named account by sending it a coin, so the named taker may give another.
    let private = deal.taker.as_ref() == Some(taker);
    require(agreed || private, Error::InvalidTerms("the deal names another vesting_account"))?;
    if end <= env.block.time.seconds() {
        return Ok(outright(&account));
    }
    let coin = Protobuf::default().bytes(1, denom).bytes(2, amount.to_string());
    let message = Protobuf::default()
        .bytes(1, env.contract.address.as_str())
        .bytes(2, account.as_str())
        .bytes(3, coin.0)
        .number(4, end)
        .number(5, deal.vesting_delayed.into());
    let type_url = "/cosmos.vesting.v1beta1.MsgCreateVestingAccount".into();
    Ok(CosmosMsg::Stargate { type_url, value: message.0.into() })
}

/// The two wire types that the one message needs, for field numbers under 16.
#[derive(Default)]
struct Protobuf(Vec<u8>);

impl Protobuf {
    fn number(mut self, field: u8, value: u64) -> Self {
        self.0.push(field << 3);
        self.varint(value);
        self
    }

    fn bytes(mut self, field: u8, value: impl AsRef<[u8]>) -> Self {
        self.0.push((field << 3) | 2);
        self.varint(value.as_ref().len() as u64);
        self.0.extend(value.as_ref());
        self
    }

    fn varint(&mut self, mut value: u64) {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
    }
}
