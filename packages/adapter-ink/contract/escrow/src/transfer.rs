//! Moves funds into and out of the contract. All escrows share one balance of each asset, so a token's word
//! is checked against that balance.

use crate::{
    chain,
    error::{require, Error, Result},
    funds::{Asset, Funds},
    token::{Psp22, Psp34},
};
use ink::{env::DefaultEnvironment, primitives::AccountId};

pub fn require_no_value() -> Result {
    require(chain::value() == 0, Error::InvalidAmount)
}

impl Funds {
    /// Takes exactly these funds from the caller. An error must revert the call.
    pub fn collect(&self) -> Result {
        let (from, this, amount) = (chain::caller(), chain::this(), self.amount);
        let due = if matches!(self.asset, Asset::Native) { amount } else { 0 };
        require(chain::value() == due, Error::InvalidAmount)?;
        let arrived = match &self.asset {
            Asset::Native => true,
            Asset::Token(address) => {
                let token = Psp22(*address);
                let (held, owned) = (token.balance_of(this)?, token.balance_of(from)?);
                token.transfer_from(from, this, amount)?;
                // A token that charges its sender on top could not be paid out.
                token.balance_of(this)?.checked_sub(held) == Some(amount)
                    && owned.checked_sub(token.balance_of(from)?) == Some(amount)
            }
            Asset::Nft(address, id) => {
                let collection = Psp34(*address);
                // PSP34's transfer names no sender: it would take the NFT of anyone who has approved this contract.
                require(collection.owner_of(id)? == Some(from), Error::TransferFailed)?;
                collection.transfer(this, id)?;
                collection.owner_of(id)? == Some(this)
            }
        };
        require(arrived, Error::TransferFailed)
    }

    /// Sends the funds. A token may have moved before it failed, so an error from one must revert the call.
    pub fn pay(&self, to: AccountId) -> Result {
        let (this, amount) = (chain::this(), self.amount);
        let sent = match &self.asset {
            // The contract's account got its own existential deposit when it was made, so it can pay out all.
            Asset::Native => ink::env::transfer::<DefaultEnvironment>(to, amount).is_ok(),
            Asset::Token(address) => {
                let token = Psp22(*address);
                let held = token.balance_of(this)?;
                token.transfer(to, amount)?;
                // A token that charges its sender on top would take the charge from other escrows.
                (1..=amount).contains(&held.saturating_sub(token.balance_of(this)?))
            }
            Asset::Nft(address, id) => {
                let collection = Psp34(*address);
                // An NFT that was taken away is not ours to move, even if its new owner has approved us.
                require(collection.owner_of(id)? == Some(this), Error::TransferFailed)?;
                collection.transfer(to, id)?;
                collection.owner_of(id)? != Some(this)
            }
        };
        require(sent, Error::TransferFailed)
    }
}
