//! Events. Each starts with the escrow's id, buyer and seller, which are also its topics.

use ink::primitives::AccountId;

/// An escrow exists. `Funded` follows if it was funded at once.
#[ink::event]
pub struct Initiated {
    #[ink(topic)]
    pub id: [u8; 32],
    #[ink(topic)]
    pub buyer: AccountId,
    #[ink(topic)]
    pub seller: AccountId,
}

/// The buyer deposited.
#[ink::event]
pub struct Funded {
    #[ink(topic)]
    pub id: [u8; 32],
    #[ink(topic)]
    pub buyer: AccountId,
    #[ink(topic)]
    pub seller: AccountId,
}

/// A party approved a mutual escrow. `Completed` follows the second approval.
#[ink::event]
pub struct Approved {
    #[ink(topic)]
    pub id: [u8; 32],
    #[ink(topic)]
    pub buyer: AccountId,
    #[ink(topic)]
    pub seller: AccountId,
    pub by: AccountId,
}

/// A party called on the arbiters.
#[ink::event]
pub struct Disputed {
    #[ink(topic)]
    pub id: [u8; 32],
    #[ink(topic)]
    pub buyer: AccountId,
    #[ink(topic)]
    pub seller: AccountId,
    pub by: AccountId,
    pub ends_at: u64,
}

/// An arbiter ruled. `Completed` or `Cancelled` follows if that met the threshold.
#[ink::event]
pub struct Ruled {
    #[ink(topic)]
    pub id: [u8; 32],
    #[ink(topic)]
    pub buyer: AccountId,
    #[ink(topic)]
    pub seller: AccountId,
    pub by: AccountId,
    pub seller_share: u128,
}

/// The seller gets `seller_share`, and the buyer the rest. Only a hashlock has a `secret`.
#[ink::event]
pub struct Completed {
    #[ink(topic)]
    pub id: [u8; 32],
    #[ink(topic)]
    pub buyer: AccountId,
    #[ink(topic)]
    pub seller: AccountId,
    pub seller_share: u128,
    pub secret: Option<[u8; 32]>,
}

/// The seller gets nothing, and the buyer any deposit.
#[ink::event]
pub struct Cancelled {
    #[ink(topic)]
    pub id: [u8; 32],
    #[ink(topic)]
    pub buyer: AccountId,
    #[ink(topic)]
    pub seller: AccountId,
}

/// A payout could not be delivered, and waits for `withdraw`.
#[ink::event]
pub struct Credited {
    #[ink(topic)]
    pub id: [u8; 32],
    #[ink(topic)]
    pub buyer: AccountId,
    #[ink(topic)]
    pub seller: AccountId,
    pub owner: AccountId,
    pub amount: u128,
}

/// A credit was collected. `by` is its owner, whoever sent the call.
#[ink::event]
pub struct Withdrawn {
    #[ink(topic)]
    pub id: [u8; 32],
    #[ink(topic)]
    pub buyer: AccountId,
    #[ink(topic)]
    pub seller: AccountId,
    pub by: AccountId,
    pub to: AccountId,
}

/// Emits an event about an `Entry`, given the fields that follow the topics.
macro_rules! emit {
    ($entry:expr, $event:ident { $($fields:tt)* }) => {
        $crate::chain::emit($crate::events::$event {
            id: $entry.id,
            buyer: $entry.terms.buyer,
            seller: $entry.terms.seller,
            $($fields)*
        })
    };
}
pub(crate) use emit;
