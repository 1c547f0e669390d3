//! Why a message is refused. Each text starts with a stable name and a colon; the rest is for people.

use cosmwasm_std::StdError;
use thiserror::Error;

/// Checked in this order: the deal exists, its state, the sender, the time, the coins.
#[derive(Error, Debug)]
pub enum Error {
    #[error("NotFound: no deal has this id")]
    NotFound,
    /// The deal is completed, or is not of a kind that takes this message.
    #[error("InvalidState: {0}")]
    InvalidState(&'static str),
    /// Also an address that is not on the whitelist, and a stranger's refund of a deal that never expires.
    #[error("Unauthorized: {0}")]
    Unauthorized(&'static str),
    #[error("Expired: end_time has passed")]
    Expired,
    /// Taking a deal before it starts, or a stranger's refund before it expires.
    #[error("TooEarly: {0}")]
    TooEarly(&'static str),
    /// A field that is malformed, past its limit, or forbidden for this kind of deal.
    #[error("InvalidTerms: {0}")]
    InvalidTerms(&'static str),
    /// Wrong, missing or extra coins; a fill that would get nothing; a claim past the limit or under the
    /// minimum.
    #[error("InvalidAmount: {0}")]
    InvalidAmount(&'static str),
    #[error(transparent)]
    Std(#[from] StdError),
}

pub type Result<T> = core::result::Result<T, Error>;

/// Refuses with `error` unless the rule holds.
pub fn require(rule: bool, error: Error) -> Result<()> {
    if rule {
        Ok(())
    } else {
        Err(error)
    }
}
