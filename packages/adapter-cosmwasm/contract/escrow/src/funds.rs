//! What an escrow can hold.

use crate::error::{require, Error, Result};
use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Addr, Uint128};

const MAX_DENOM_BYTES: usize = 128;
const MAX_TOKEN_ID_BYTES: usize = 256;

/// An asset. One whose balances change by themselves, or at its issuer's word, is not supported.
#[cw_serde]
pub enum Asset {
    /// Any bank denom: the chain's own, a factory's or IBC's.
    Bank { denom: String },
    /// A CW20 token.
    Cw20 { contract: Addr },
    /// One NFT of a CW721 collection. Its id has at most 256 bytes.
    Cw721 { contract: Addr, token_id: String },
}

/// An amount of one asset. An NFT's amount is 1.
#[cw_serde]
pub struct Funds {
    pub asset: Asset,
    pub amount: Uint128,
}

impl Asset {
    pub fn contract_mut(&mut self) -> Option<&mut Addr> {
        match self {
            Self::Bank { .. } => None,
            Self::Cw20 { contract } | Self::Cw721 { contract, .. } => Some(contract),
        }
    }
}

impl Funds {
    pub fn validate(&self, this: &Addr) -> Result {
        let amount = self.amount.u128();
        let (asset, amount) = match &self.asset {
            Asset::Bank { denom } => ((1..=MAX_DENOM_BYTES).contains(&denom.len()), amount > 0),
            Asset::Cw20 { contract } => (contract != this, amount > 0),
            Asset::Cw721 { contract, token_id } => {
                (contract != this && token_id.len() <= MAX_TOKEN_ID_BYTES, amount == 1)
            }
        };
        require(asset, Error::InvalidTerms)?;
        require(amount, Error::InvalidAmount)
    }

    /// Another amount of the same asset.
    pub fn part(&self, amount: Uint128) -> Self {
        Self { asset: self.asset.clone(), amount }
    }
}
