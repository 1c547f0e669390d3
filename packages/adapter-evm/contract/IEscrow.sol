// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Crosshold escrows
/// @notice Holds a buyer's deposit until a release rule pays the seller or the escrow is cancelled.
/// There is no owner, no upgrade and no fee. It needs an EVM at Cancun or later.
/// @dev TERMS. The contract stores one word for each escrow. Every call carries the terms, packed big-endian
/// with no padding (`abi.encodePacked`), and the id is `keccak256(terms)`. Terms have one encoding only.
///
///     terms    = address buyer, address seller, uint40 expiresAt (0: none), uint8 revocable (0 or 1),
///                funds deposit, release, key (the remaining bytes, at most 128)
///     funds    = uint8 0, uint256 amount                                     the native coin
///              | uint8 1, uint256 amount, address token                      ERC-20
///              | uint8 2, uint256 amount (1), address token, uint256 tokenId ERC-721
///     release  = uint8 0, uint8 0                                            mutual
///              | uint8 0, uint8 n, uint8 threshold, uint32 rulingPeriod,
///                n addresses of 20 bytes                                     mutual, with n arbiters
///              | uint8 1, bytes32 hash                                       hashlock
///              | uint8 2, uint40 after                                       time
///              | uint8 3, funds price                                        payment
///
/// The key is meant as UTF-8, but the contract does not check that: decode it leniently.
///
/// READING an escrow from its id takes at most three requests, and no range of blocks:
///  1. `query(id)`: all that can change, and the block that it was read at.
///  2. The `Initiated` log with this id in `initiatedBlock`: the terms. Check that they hash to the id.
///  3. The `Completed` log with this id in `settledBlock`, in two cases: a completed hashlock (for the secret),
///     and a completed dispute that lacks one of the two approvals (for the seller's share).
/// Every other completed escrow paid the seller everything. A cancelled one paid the buyer everything if
/// `funded`, and has no payout if not. Block numbers are those that `eth_getLogs` takes, on Arbitrum too.
///
/// STORAGE. An escrow's `Status` is the word at `keccak256(abi.encode(id, uint256(0)))`. From its low end:
///
///     byte 0 state | 1 funded | 2 buyerApproved | 3 sellerApproved | 4 ruled | 5-9 disputeEndsAt
///     | 10-17 initiatedBlock | 18-25 settledBlock
///
/// So a funded escrow is `2 | 1 << 8 | initiatedBlock << 80`, and writing that word makes one exist.
///
/// REFUSALS. Each verb checks that the escrow exists, then its state, the caller, the clock, the arguments
/// and the value.
///
/// PAYOUTS. A payee gets `PAYOUT_GAS`. If it fails with all of that on offer, the payout becomes a credit; if it
/// fails with less, the call reverts with `InsufficientGas`. So the sender's gas limit never decides who is paid.
/// Anyone can deliver a credit to its owner, and only its owner can send it elsewhere.
///
/// TOKENS. These are refused on the way in: an ERC-20 that takes or delivers anything but the exact amount, an
/// ERC-721 named as an ERC-20, and an NFT that does not declare ERC-721 through ERC-165. An ERC-20 payout fails
/// unless the contract's balance falls, and by no more than the amount. An NFT's fails if it is still the contract's.
/// A token whose balances change by themselves (rebasing) is not supported: a gain stays in the contract, and a
/// shortfall freezes the whole of a payout that it leaves uncovered, until someone tops the contract up.
/// Hybrid tokens (ERC-404 style), where moving an amount also moves NFTs, are not supported either.
/// An NFT that leaves without a transfer (burnt, or lapsed) and is deposited again belongs to the latest escrow.
/// The earlier one still settles, to a credit that cannot be withdrawn.
interface IEscrow {
    enum State {
        None,
        Created,
        Funded,
        Completed,
        Cancelled
    }

    /// @notice What changes over an escrow's life. One storage word.
    /// @param funded It holds a deposit, or once did.
    /// @param ruled Bit `i` is set once the terms' arbiter `i` has ruled.
    /// @param disputeEndsAt The deadline since the dispute. Zero if there has been none.
    /// @param settledBlock Zero until it is completed or cancelled.
    struct Status {
        State state;
        bool funded;
        bool buyerApproved;
        bool sellerApproved;
        uint8 ruled;
        uint40 disputeEndsAt;
        uint64 initiatedBlock;
        uint64 settledBlock;
    }

    /// @notice An escrow at one block.
    /// @param rulings The seller's share as arbiter `i` last ruled it, where `status.ruled` has bit `i`.
    /// @param buyerCredit In the price's asset if a `payment` is completed, and otherwise in the deposit's.
    /// @param sellerCredit In the deposit's asset.
    struct Reading {
        Status status;
        uint256[7] rulings;
        uint256 buyerCredit;
        uint256 sellerCredit;
        uint256 blockNumber;
        uint256 timestamp;
    }

    /// @notice An escrow exists. With `funded` this also stands for `Funded`, which is not emitted.
    event Initiated(bytes32 indexed id, address indexed buyer, address indexed seller, bool funded, bytes terms);
    /// @notice The buyer deposited.
    event Funded(bytes32 indexed id);
    /// @notice A party approved a mutual escrow. With `completed` this also stands for `Completed` with the
    /// whole deposit, which is not emitted.
    event Approved(bytes32 indexed id, address by, bool completed);
    /// @notice A party called on the arbiters.
    event Disputed(bytes32 indexed id, address by, uint256 endsAt);
    /// @notice An arbiter ruled. `Completed` or `Cancelled` follows if that met the threshold.
    event Ruled(bytes32 indexed id, address by, uint256 sellerShare);
    /// @notice The seller gets `sellerShare`, and the buyer the rest. `secret` is zero except for a hashlock.
    event Completed(bytes32 indexed id, uint256 sellerShare, bytes32 secret);
    /// @notice The seller gets nothing, and the buyer any deposit.
    event Cancelled(bytes32 indexed id);
    /// @notice A payout could not be delivered, and waits for `withdraw`.
    event Credited(bytes32 indexed id, address owner, uint256 amount);
    /// @notice A credit was collected. `by` is its owner, whoever sent the call.
    event Withdrawn(bytes32 indexed id, address by, address to);

    /// @notice No escrow has these terms.
    error NotFound();
    /// @notice An escrow with these terms exists, or once did.
    error AlreadyExists();
    /// @notice The escrow's state does not allow this verb.
    error InvalidState();
    /// @notice The caller may not do this.
    error Unauthorized();
    /// @notice The caller has already given this approval or ruling.
    error AlreadyApproved();
    /// @notice The deadline has passed.
    error Expired();
    /// @notice This will be allowed later.
    error TooEarly();
    /// @notice The secret is not 32 bytes, or its SHA-256 is not the hashlock.
    error BadSecret();
    /// @notice The terms are malformed, or break a rule or a limit.
    error InvalidTerms();
    /// @notice An amount is zero, an NFT's is not 1, a share exceeds the deposit, or `msg.value` is not what is due.
    error InvalidAmount();
    /// @notice Neither the caller nor `to` has a credit in this escrow.
    error NothingToWithdraw();
    /// @notice An asset did not move, or not by the exact amount.
    error TransferFailed();
    /// @notice A payout failed without having been offered `PAYOUT_GAS`. Raise the gas limit.
    error InsufficientGas();
    /// @notice A payee or a token called back during a transfer.
    error Reentered();
    /// @notice How `rehearse` ends when the claim would work.
    /// @param gasUsed What the claim executes, less under 1,000 for decoding and checking the secret. It leaves out
    /// the transaction's base and calldata costs, and any refund.
    /// @param credited The seller would get a credit. The claim then needs `PAYOUT_GAS` and a margin to spare.
    error Rehearsed(uint256 gasUsed, bool credited);

    /// @notice Opens an escrow. The caller must be its buyer.
    /// @dev Refuses in this order: AlreadyExists; InvalidTerms if malformed; Unauthorized; InvalidTerms (a past
    /// deadline too) or InvalidAmount; then as `deposit` does.
    /// @param fund Deposit too.
    function initiate(bytes calldata packed, bool fund) external payable returns (bytes32 id);

    /// @notice Takes the deposit from the buyer: the exact `msg.value`, or a token through an allowance.
    function deposit(bytes calldata packed) external payable;

    /// @notice Approves under the escrow's release rule, and pays the seller once the rule is met.
    /// @dev Under `payment` the caller pays the price as a buyer pays a deposit. The caller is never left with a
    /// credit in exchange: if the deposit cannot be delivered, this reverts with TransferFailed.
    /// @param secret A hashlock's secret. Ignored under the other rules: pass it empty.
    function approve(bytes calldata packed, bytes calldata secret) external payable;

    /// @notice Ends the escrow, and returns any deposit to the buyer.
    function cancel(bytes calldata packed) external;

    /// @notice Calls on the arbiters, which moves the deadline to the end of the ruling period and stops revocation.
    function dispute(bytes calldata packed) external;

    /// @notice Casts or changes the calling arbiter's vote. A split is paid when the threshold agree on it.
    function rule(bytes calldata packed, uint256 sellerShare) external;

    /// @notice Sends the caller's credit to `to`, with all the gas that the call has. A caller who has none
    /// delivers the credit of the party `to` to that party.
    function withdraw(bytes calldata packed, address to) external;

    /// @notice For `eth_call`: runs a hashlock's claim without its secret, and always reverts. It ends in
    /// `Rehearsed`, or in what `approve` would refuse with; InvalidTerms if the escrow is not hashlocked.
    function rehearse(bytes calldata packed) external;

    /// @notice Reads an escrow. An unknown id has the state `None`, and still gives the block.
    function query(bytes32 id) external view returns (Reading memory);

    /// @notice The block that this contract was deployed in. No log of it is older.
    function deploymentBlock() external view returns (uint256);

    /// @notice "crosshold-escrow", and the version of the terms, storage and events described here: 1.
    function version() external pure returns (string memory name, uint256 format);

    /// @notice The gas that a payout is offered: 300,000.
    // solhint-disable-next-line func-name-mixedcase
    function PAYOUT_GAS() external view returns (uint256);
}
