//! Calls to PSP22 and PSP34 contracts. A trap, a refusal and an answer that does not decode are all
//! `TransferFailed`.

use crate::{
    error::{Error, Result},
    funds::Id,
};
use ink::{
    env::{
        call::{build_call, ExecutionInput, Selector},
        DefaultEnvironment,
    },
    primitives::AccountId,
    scale::{Decode, Encode},
    selector_bytes,
};

const NO_DATA: &[u8] = &[];

/// A transfer's answer. Tokens' errors differ, so only success decodes.
type Done = core::result::Result<(), Refusal>;

#[ink::scale_derive(Decode)]
enum Refusal {}

fn call<T: Decode>(token: AccountId, selector: [u8; 4], arguments: impl Encode) -> Result<T> {
    let answer = build_call::<DefaultEnvironment>()
        .call(token)
        .exec_input(ExecutionInput::new(Selector::new(selector)).push_arg(arguments))
        .returns::<T>()
        .try_invoke();
    answer.ok().and_then(|answer| answer.ok()).ok_or(Error::TransferFailed)
}

fn send(token: AccountId, selector: [u8; 4], arguments: impl Encode) -> Result {
    call::<Done>(token, selector, arguments)?.map_err(|_| Error::TransferFailed)
}

pub struct Psp22(pub AccountId);

impl Psp22 {
    pub fn balance_of(&self, owner: AccountId) -> Result<u128> {
        call(self.0, selector_bytes!("PSP22::balance_of"), owner)
    }

    pub fn transfer(&self, to: AccountId, amount: u128) -> Result {
        send(self.0, selector_bytes!("PSP22::transfer"), (to, amount, NO_DATA))
    }

    pub fn transfer_from(&self, from: AccountId, to: AccountId, amount: u128) -> Result {
        send(self.0, selector_bytes!("PSP22::transfer_from"), (from, to, amount, NO_DATA))
    }
}

pub struct Psp34(pub AccountId);

impl Psp34 {
    pub fn owner_of(&self, id: &Id) -> Result<Option<AccountId>> {
        call(self.0, selector_bytes!("PSP34::owner_of"), id)
    }

    pub fn transfer(&self, to: AccountId, id: &Id) -> Result {
        send(self.0, selector_bytes!("PSP34::transfer"), (to, id, NO_DATA))
    }
}
