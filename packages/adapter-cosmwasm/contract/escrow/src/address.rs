//! Addresses.

use crate::error::{Error, Result};
use cosmwasm_std::{Addr, Api};

/// Bech32 is all in lower case or all in upper case, and the chain validates only the first.
pub fn parse(api: &dyn Api, text: &str) -> Result<Addr> {
    let is_upper = !text.bytes().any(|byte| byte.is_ascii_lowercase());
    let text = if is_upper { text.to_ascii_lowercase() } else { text.to_owned() };
    api.addr_validate(&text).map_err(|_| Error::InvalidAddress)
}
