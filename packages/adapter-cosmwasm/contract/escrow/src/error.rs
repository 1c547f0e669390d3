//! Refusals. The text of each starts `Crosshold::NAME:`, which is stable and can be found in a node's log.

use cosmwasm_std::StdError;

/// Why a message was refused.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("Crosshold::NotFound: no escrow has this id")]
    NotFound,
    #[error("Crosshold::AlreadyExists: an escrow with these terms exists, or once did")]
    AlreadyExists,
    #[error("Crosshold::InvalidState: the escrow's state does not allow this")]
    InvalidState,
    #[error("Crosshold::Unauthorized: the sender may not do this")]
    Unauthorized,
    #[error("Crosshold::AlreadyApproved: the sender has already given this approval or ruling")]
    AlreadyApproved,
    #[error("Crosshold::Expired: the deadline has passed")]
    Expired,
    #[error("Crosshold::TooEarly: this will be allowed later")]
    TooEarly,
    #[error("Crosshold::BadSecret: give the 32 bytes whose SHA-256 is the hashlock")]
    BadSecret,
    #[error("Crosshold::InvalidTerms: the terms break a rule or a limit")]
    InvalidTerms,
    #[error("Crosshold::InvalidAddress: an address is not one of this chain")]
    InvalidAddress,
    #[error(
        "Crosshold::InvalidAmount: an amount is out of range, or the attached coins are not what is due"
    )]
    InvalidAmount,
    #[error(
        "Crosshold::NothingToWithdraw: neither the sender nor the recipient has a credit in this escrow"
    )]
    NothingToWithdraw,
    #[error("Crosshold::TransferFailed: an asset did not move, or not by the exact amount")]
    TransferFailed,
    #[error(
        "Crosshold::HookRefused: do not send tokens here, but allow this contract to take them and deposit"
    )]
    HookRefused,
    #[error("Crosshold::Reentered: a token called back during its transfer")]
    Reentered,
    #[error("Crosshold::Rehearsed: Rehearsed! Nothing has changed")]
    Rehearsed,
    #[error("Crosshold::Internal: {0}")]
    Internal(#[from] StdError),
}

pub type Result<T = ()> = std::result::Result<T, Error>;

pub fn require(condition: bool, otherwise: Error) -> Result {
    condition.then_some(()).ok_or(otherwise)
}
