//! What the contract asks of the chain.

use ink::{
    env::{self, hash::Blake2x256, DefaultEnvironment as Env},
    primitives::AccountId,
    scale::Encode,
};

pub fn caller() -> AccountId {
    env::caller::<Env>()
}

/// The contract's own account.
pub fn this() -> AccountId {
    env::account_id::<Env>()
}

/// The native coin that came with the call.
pub fn value() -> u128 {
    env::transferred_value::<Env>()
}

pub fn height() -> u32 {
    env::block_number::<Env>()
}

/// The block's time in whole seconds. The chain counts milliseconds.
pub fn now() -> u64 {
    env::block_timestamp::<Env>() / 1000
}

/// The BLAKE2-256 of a value's SCALE encoding.
pub fn digest(value: &impl Encode) -> [u8; 32] {
    let mut digest = [0; 32];
    env::hash_encoded::<Blake2x256, _>(value, &mut digest);
    digest
}

pub fn emit(event: impl env::Event) {
    env::emit_event::<Env, _>(event);
}

/// Whether an account may be a party, an arbiter, a token or a payee.
pub fn is_other(account: AccountId) -> bool {
    account != AccountId::from([0; 32]) && account != this()
}
