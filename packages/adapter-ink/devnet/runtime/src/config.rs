//! The chain's limits and prices.

use crate::*;
use frame_support::{
    derive_impl, parameter_types,
    traits::{ConstBool, ConstU128, ConstU16, ConstU32, ConstU64, Nothing, Randomness},
    weights::{constants::RocksDbWeight, ConstantMultiplier, Weight, WeightToFee},
};
use frame_system::{limits::BlockWeights, EnsureSigned};
use pallet_transaction_payment::{ConstFeeMultiplier, FungibleAdapter, Multiplier};
use sp_runtime::Perbill;

const UNIT: Balance = 1_000_000_000_000;
const EXISTENTIAL_DEPOSIT: Balance = UNIT / 1_000;
const DEPOSIT_PER_ITEM: Balance = UNIT / 10_000;
const DEPOSIT_PER_BYTE: Balance = UNIT / 1_000_000;
const FEE_PER_PROOF_BYTE: Balance = UNIT / 10_000_000;
const FEE_PER_EXTRINSIC_BYTE: Balance = UNIT / 1_000_000;

/// A parachain's block: two seconds of execution, in picoseconds, and 5 MiB of proof.
pub const MAX_BLOCK: Weight = Weight::from_parts(2_000_000_000_000, 5 * 1024 * 1024);

parameter_types! {
    pub const Version: RuntimeVersion = VERSION;
    pub Limits: BlockWeights =
        BlockWeights::with_sensible_defaults(MAX_BLOCK, Perbill::from_percent(75));
    pub FeeMultiplier: Multiplier = Multiplier::from_u32(1);
    pub Schedule: pallet_contracts::Schedule<Runtime> = Default::default();
}

#[derive_impl(frame_system::config_preludes::ParaChainDefaultConfig)]
impl frame_system::Config for Runtime {
    type AccountData = pallet_balances::AccountData<Balance>;
    type Block = Block;
    type BlockHashCount = ConstU32<4096>;
    type BlockWeights = Limits;
    type DbWeight = RocksDbWeight;
    type SS58Prefix = ConstU16<42>;
    type Version = Version;
}

impl pallet_timestamp::Config for Runtime {
    /// As on parachains with asynchronous backing. It lets a stopped clock stay stopped.
    type MinimumPeriod = ConstU64<0>;
    type Moment = u64;
    type OnTimestampSet = ();
    type WeightInfo = ();
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Runtime {
    type AccountStore = System;
    type Balance = Balance;
    type ExistentialDeposit = ConstU128<EXISTENTIAL_DEPOSIT>;
}

/// Charges for both dimensions of a weight, so that a mistake in either shows in the fee.
pub struct TimeAndProof;

impl WeightToFee for TimeAndProof {
    type Balance = Balance;

    fn weight_to_fee(weight: &Weight) -> Balance {
        Balance::from(weight.ref_time()) + Balance::from(weight.proof_size()) * FEE_PER_PROOF_BYTE
    }
}

#[derive_impl(pallet_transaction_payment::config_preludes::TestDefaultConfig)]
impl pallet_transaction_payment::Config for Runtime {
    /// The default, `()`, is a multiplier of zero, which makes weight free.
    type FeeMultiplierUpdate = ConstFeeMultiplier<FeeMultiplier>;
    type LengthToFee = ConstantMultiplier<Balance, ConstU128<FEE_PER_EXTRINSIC_BYTE>>;
    type OnChargeTransaction = FungibleAdapter<Balances, ()>;
    type WeightToFee = TimeAndProof;
}

/// The pallet asks for a source of randomness, but refuses new code that uses it.
pub struct NoRandomness;

impl Randomness<Hash, BlockNumber> for NoRandomness {
    fn random(_subject: &[u8]) -> (Hash, BlockNumber) {
        Default::default()
    }
}

#[derive_impl(pallet_contracts::config_preludes::TestDefaultConfig)]
impl pallet_contracts::Config for Runtime {
    type AddressGenerator = pallet_contracts::DefaultAddressGenerator;
    type CallFilter = Nothing;
    type CallStack = [pallet_contracts::Frame<Self>; 5];
    type Currency = Balances;
    type DefaultDepositLimit = ConstU128<{ 10 * UNIT }>;
    type DepositPerByte = ConstU128<DEPOSIT_PER_BYTE>;
    type DepositPerItem = ConstU128<DEPOSIT_PER_ITEM>;
    type InstantiateOrigin = EnsureSigned<AccountId>;
    type MaxCodeLen = ConstU32<{ 123 * 1024 }>;
    type Randomness = NoRandomness;
    type Schedule = Schedule;
    type Time = Timestamp;
    type UnsafeUnstableInterface = ConstBool<false>;
    type UploadOrigin = EnsureSigned<AccountId>;
    type WeightPrice = TransactionPayment;
}
