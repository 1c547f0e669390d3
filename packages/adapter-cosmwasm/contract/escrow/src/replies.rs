//! What a reply is about. In wasmvm 1.5 a sub-message carries nothing back but a number.

use crate::terms::Party;

pub enum Awaited {
    Transfer,
    Rehearsal,
    /// A payout to one party of the escrow that has this number.
    Payout(u32, Party),
}

impl Awaited {
    /// The kind is in the high half, and an escrow's number in the low half.
    pub fn id(&self) -> u64 {
        match *self {
            Self::Transfer => 0,
            Self::Payout(number, Party::Buyer) => 1 << 32 | u64::from(number),
            Self::Payout(number, Party::Seller) => 2 << 32 | u64::from(number),
            Self::Rehearsal => 3 << 32,
        }
    }

    pub fn from_id(id: u64) -> Self {
        match id >> 32 {
            0 => Self::Transfer,
            1 => Self::Payout(id as u32, Party::Buyer),
            2 => Self::Payout(id as u32, Party::Seller),
            _ => Self::Rehearsal,
        }
    }
}
