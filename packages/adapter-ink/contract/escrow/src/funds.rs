//! What an escrow can hold.

use crate::{
    chain,
    error::{require, Error, Result},
};
use ink::{prelude::vec::Vec, primitives::AccountId};

const MAX_ID_BYTES: usize = 128;

/// PSP34's name for one NFT.
#[derive(Clone)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub enum Id {
    U8(u8),
    U16(u16),
    U32(u32),
    U64(u64),
    U128(u128),
    /// At most 128 bytes.
    Bytes(Vec<u8>),
}

/// What an escrow can hold.
#[derive(Clone)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub enum Asset {
    /// The chain's coin. A payout under the existential deposit cannot open an account, so becomes a credit.
    Native,
    /// A PSP22 token. One whose balances change by themselves is not supported.
    Token(AccountId),
    /// One NFT of a PSP34 collection.
    Nft(AccountId, Id),
}

/// An amount of one asset. An NFT's amount is 1.
#[derive(Clone)]
#[ink::scale_derive(Encode, Decode, TypeInfo)]
#[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
pub struct Funds {
    pub asset: Asset,
    pub amount: u128,
}

impl Funds {
    pub fn validate(&self) -> Result {
        let (asset, amount) = match &self.asset {
            Asset::Native => (true, self.amount > 0),
            Asset::Token(token) => (chain::is_other(*token), self.amount > 0),
            Asset::Nft(_, Id::Bytes(bytes)) if bytes.len() > MAX_ID_BYTES => (false, false),
            Asset::Nft(collection, _) => (chain::is_other(*collection), self.amount == 1),
        };
        require(asset, Error::InvalidTerms)?;
        require(amount, Error::InvalidAmount)
    }

    /// Another amount of the same asset.
    pub fn part(&self, amount: u128) -> Self {
        Self { asset: self.asset.clone(), amount }
    }
}
