//! Addresses that users supply.

use cosmwasm_std::{Addr, Api, Env};

use crate::error::{require, Error, Result};

/// Bech32's own limit.
const MAX_LENGTH: usize = 90;

/// Bech32 in upper case means the same account, so the result is the chain's own spelling.
pub fn parse(api: &dyn Api, text: &str) -> Result<Addr> {
    const FOREIGN: Error = Error::InvalidTerms("an address is not one of this chain");
    require((1..=MAX_LENGTH).contains(&text.len()), FOREIGN)?;
    api.addr_canonicalize(text).and_then(|bytes| api.addr_humanize(&bytes)).map_err(|_| FOREIGN)
}

/// An address that is to be paid. Coins sent to the contract itself could never leave it.
pub fn payee(api: &dyn Api, env: &Env, text: &str) -> Result<Addr> {
    let address = parse(api, text)?;
    require(address != env.contract.address, Error::InvalidTerms("the contract itself cannot be paid"))?;
    Ok(address)
}
