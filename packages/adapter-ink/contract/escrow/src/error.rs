//! Refusals.

/// Why a call was refused.
#[derive(Clone, Copy)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
pub enum Error {
    /// No escrow has this id.
    NotFound,
    /// An escrow with these terms exists, or once did.
    AlreadyExists,
    /// The escrow's state does not allow this verb.
    InvalidState,
    /// The caller may not do this.
    Unauthorized,
    /// The caller has already given this approval or ruling.
    AlreadyApproved,
    /// The deadline has passed.
    Expired,
    /// This will be allowed later.
    TooEarly,
    /// There is no secret, or its SHA-256 is not the hashlock.
    BadSecret,
    /// The terms break a rule or a limit.
    InvalidTerms,
    /// An amount is zero, an NFT's is not 1, a share exceeds the deposit, or the value is not what is due.
    InvalidAmount,
    /// Neither the caller nor `to` has a credit in this escrow.
    NothingToWithdraw,
    /// An asset did not move, or not by the exact amount.
    TransferFailed,
}

pub type Result<T = ()> = core::result::Result<T, Error>;

pub fn require(condition: bool, otherwise: Error) -> Result {
    condition.then_some(()).ok_or(otherwise)
}
