//! The devnet's chain: `pallet-contracts` and the few pallets that it needs, with no consensus.
#![no_std]

extern crate alloc;

mod apis;
mod config;

use alloc::{borrow::Cow, vec::Vec};
use sp_runtime::{generic, traits::BlakeTwo256, MultiAddress, MultiSignature};
use sp_version::RuntimeVersion;

type AccountId = sp_runtime::AccountId32;
type Balance = u128;
type BlockNumber = u32;
type Hash = sp_core::H256;
type Nonce = u32;

/// What is checked, in order, before a signed call runs.
type Extensions = (
    frame_system::CheckNonZeroSender<Runtime>,
    frame_system::CheckSpecVersion<Runtime>,
    frame_system::CheckTxVersion<Runtime>,
    frame_system::CheckGenesis<Runtime>,
    frame_system::CheckMortality<Runtime>,
    frame_system::CheckNonce<Runtime>,
    frame_system::CheckWeight<Runtime>,
    pallet_transaction_payment::ChargeTransactionPayment<Runtime>,
);
type Address = MultiAddress<AccountId, ()>;
type Extrinsic = generic::UncheckedExtrinsic<Address, RuntimeCall, MultiSignature, Extensions>;
type Header = generic::Header<BlockNumber, BlakeTwo256>;
type Block = generic::Block<Header, Extrinsic>;

#[sp_version::runtime_version]
const VERSION: RuntimeVersion = RuntimeVersion {
    spec_name: Cow::Borrowed("crosshold-devnet"),
    impl_name: Cow::Borrowed("crosshold-devnet"),
    authoring_version: 1,
    spec_version: 1,
    impl_version: 1,
    apis: apis::VERSIONS,
    transaction_version: 1,
    system_version: 1,
};

frame_support::construct_runtime!(
    pub enum Runtime {
        System: frame_system,
        Timestamp: pallet_timestamp,
        Balances: pallet_balances,
        TransactionPayment: pallet_transaction_payment,
        Contracts: pallet_contracts,
    }
);
