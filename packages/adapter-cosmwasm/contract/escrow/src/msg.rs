//! The contract's messages. `terms` and `record` have the types inside them.
//!
//! Ids, hashes and secrets are 32 bytes in hex, with no `0x`. Amounts are decimal strings. Times are strings of
//! nanoseconds, of which only whole seconds count. An address may be in upper case.
//!
//! PAYING IN. Attach exactly the coin that is due, and no coin to any other message. The contract takes a CW20
//! or a CW721 itself, so that it can see it arrive: put the token's `increase_allowance` or `approve` before
//! the message, in the same transaction. A token's `send` or `send_nft` is refused.

use crate::{funds::Funds, terms::Terms};
use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{Addr, Binary, HexBinary, Uint128};

/// There is nothing to set. Instantiate with no admin: an admin can replace the code.
#[cw_serde]
pub struct InstantiateMsg {}

#[cw_serde]
pub enum ExecuteMsg {
    /// Opens an escrow, whose id is the reply's data. The sender must be its buyer. With `fund`, deposits too.
    Initiate { terms: Box<Terms>, fund: bool },
    /// Takes the deposit from the buyer.
    Deposit { id: HexBinary },
    /// Approves under the escrow's release rule, and pays the seller once the rule is met. Only a hashlock
    /// reads `secret`. Under `payment` the sender pays the price as a buyer pays a deposit.
    ///
    /// With `rehearse`, any 32 bytes pass for the secret and the other party is taken to have approved. The
    /// message pays out and then always fails, with `Rehearsed!` somewhere in the error's text.
    Approve { id: HexBinary, secret: Option<HexBinary>, rehearse: Option<bool> },
    /// Ends the escrow, and returns any deposit to the buyer.
    Cancel { id: HexBinary },
    /// Calls on the arbiters, which moves the deadline to the end of the ruling period and stops revocation.
    Dispute { id: HexBinary },
    /// Casts or changes the sending arbiter's vote. A split is paid when the threshold agree on it.
    ///
    /// With `rehearse`, the threshold is taken to be met, and the message fails as a rehearsed `approve` does.
    Rule { id: HexBinary, seller_share: Uint128, rehearse: Option<bool> },
    /// Sends the sender's credit to `to`, or else to the sender, with all the gas that the transaction has.
    /// A sender who has none delivers the credit of the party `to` to that party.
    Withdraw { id: HexBinary, to: Option<String> },
    /// CW20's hook. It is only a token's word that funds came, so it is always refused.
    Receive { sender: String, amount: Uint128, msg: Binary },
    /// CW721's hook, which is always refused too.
    ReceiveNft { sender: String, token_id: String, msg: Binary },
    /// For this contract alone. A token is paid out in a message of its own, so that a transfer which fails
    /// its check leaves nothing behind.
    Deliver { id: HexBinary, funds: Funds, to: Addr },
    /// For this contract alone. Fails unless messages can nest `levels` deeper.
    Descend { levels: u8 },
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    /// Reads an escrow, and the block that it is read at.
    #[returns(crate::record::Reading)]
    Query { id: HexBinary },
    /// The escrows in which `party` is buyer or seller, oldest first: at most `limit`, and never more than
    /// 100, from position `start`. Positions count from 0 and never change.
    #[returns(crate::record::Page)]
    List { party: String, start: Option<u32>, limit: Option<u32> },
    /// What this contract is.
    #[returns(crate::record::Version)]
    Version {},
}
