//! Crosshold escrows. The contract holds a buyer's deposit until a release rule pays the seller or the escrow
//! is cancelled. There is no owner, no upgrade and no fee.
//!
//! An escrow's id is the BLAKE2-256 of its SCALE-encoded `Terms`. Times are whole Unix seconds. Each verb
//! checks that the escrow exists, then its state, the caller, the clock and the arguments. An `Err` reverts.
//! No call to a token allows re-entry, so the chain itself stops a token from calling back.
//!
//! `payout` says when a payout becomes a credit, `rehearsal` how to cost a call, and `store` what it deposits.
#![cfg_attr(not(feature = "std"), no_std, no_main)]
#![allow(clippy::type_complexity, clippy::large_enum_variant, reason = "in the code that ink! generates")]

mod chain;
mod entry;
mod error;
mod events;
mod funds;
mod payout;
mod record;
mod rehearsal;
mod settle;
mod store;
mod terms;
mod token;
mod transfer;
mod verbs;

#[ink::contract]
mod escrow {
    use crate::{
        chain,
        error::Error,
        funds::Funds,
        payout,
        record::{Outcome, Page, Reading},
        rehearsal::Rehearsal,
        store::Store,
        terms::Terms,
    };
    use ink::prelude::string::String;

    #[ink(storage)]
    #[derive(Default)]
    pub struct Escrow {
        store: Store,
    }

    impl Escrow {
        /// A contract with no escrows.
        #[ink(constructor)]
        pub fn new() -> Self {
            let mut contract = Self::default();
            contract.store.deployment_block.set(&chain::height());
            contract
        }

        /// Opens an escrow and gives its id. The caller must be its buyer. With `fund`, deposits too.
        #[ink(message, payable)]
        pub fn initiate(&mut self, terms: Terms, fund: bool) -> Result<[u8; 32], Error> {
            self.store.initiate(terms, fund)
        }

        /// Takes the deposit from the buyer: the exact value, or a token that this contract may move.
        #[ink(message, payable)]
        pub fn deposit(&mut self, id: [u8; 32]) -> Result<(), Error> {
            self.store.deposit(id)
        }

        /// Approves under the escrow's release rule, and pays the seller once the rule is met. Only a hashlock
        /// reads `secret`. Under `Payment` the caller pays the price as a buyer pays a deposit.
        ///
        /// `rehearse` is 0 for a real call. With 1, any secret passes and the other party is taken to have
        /// approved, and the call always reverts, with the `Ok` or `Err` that it would have given.
        #[ink(message, payable)]
        pub fn approve(
            &mut self,
            id: [u8; 32],
            secret: Option<[u8; 32]>,
            rehearse: u8,
        ) -> Result<Outcome, Error> {
            let rehearsal = Rehearsal::new(rehearse);
            rehearsal.conclude(self.store.approve(id, secret, rehearsal)?)
        }

        /// Ends the escrow, and returns any deposit to the buyer.
        #[ink(message)]
        pub fn cancel(&mut self, id: [u8; 32]) -> Result<Outcome, Error> {
            self.store.cancel(id)
        }

        /// Calls on the arbiters, which moves the deadline to the end of the ruling period and stops revocation.
        #[ink(message)]
        pub fn dispute(&mut self, id: [u8; 32]) -> Result<(), Error> {
            self.store.dispute(id)
        }

        /// Casts or changes the calling arbiter's vote. A split is paid when the threshold agree on it.
        ///
        /// `rehearse` is 0 for a real call. With 1, the threshold is taken to be met, and the call always
        /// reverts, with the `Ok` or `Err` that it would have given.
        #[ink(message)]
        pub fn rule(&mut self, id: [u8; 32], seller_share: u128, rehearse: u8) -> Result<Outcome, Error> {
            let rehearsal = Rehearsal::new(rehearse);
            rehearsal.conclude(self.store.rule(id, seller_share, rehearsal)?)
        }

        /// Sends the caller's credit to `to`, with all the weight that the call has. A caller who has none
        /// delivers the credit of the party `to` to that party.
        #[ink(message)]
        pub fn withdraw(&mut self, id: [u8; 32], to: AccountId) -> Result<(), Error> {
            self.store.withdraw(id, to)
        }

        /// Reads an escrow, and the block that it is read at.
        #[ink(message)]
        pub fn query(&self, id: [u8; 32]) -> Reading {
            self.store.query(id)
        }

        /// The escrows in which `party` is buyer or seller, oldest first: at most `limit`, and never more than
        /// 100, from position `start`. Positions count from 0 and never change.
        #[ink(message)]
        pub fn list(&self, party: AccountId, start: u32, limit: u32) -> Page {
            self.store.list(party, start, limit)
        }

        /// The block that this contract was deployed in. No event of it is older.
        #[ink(message)]
        pub fn deployment_block(&self) -> u32 {
            self.store.deployment_block.get().unwrap_or_default()
        }

        /// "crosshold-escrow", and the version of its messages, types and events: 1.
        #[ink(message)]
        pub fn version(&self) -> (String, u32) {
            ("crosshold-escrow".into(), 1)
        }

        /// For this contract alone. A token is paid out in a call of its own, so that a transfer which fails
        /// leaves nothing behind.
        #[ink(message, selector = 1)]
        pub fn deliver(&self, funds: Funds, to: AccountId) -> Result<(), Error> {
            if chain::caller() != chain::this() {
                return Err(Error::Unauthorized);
            }
            funds.pay(to)
        }

        /// Whether the call stack has room for `levels` more calls. It changes nothing.
        #[ink(message, selector = 2)]
        pub fn descend(&self, levels: u8) -> bool {
            payout::descend(levels)
        }
    }
}
