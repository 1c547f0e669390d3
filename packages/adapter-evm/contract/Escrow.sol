// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {AssetKind, Funds, FundsLib} from "./Funds.sol";
import {IEscrow} from "./IEscrow.sol";
import {Release, Terms, TermsLib} from "./Terms.sol";

/// @notice Arbitrum's precompile. There `block.number` is the parent chain's, and logs are not filed under it.
interface IArbSys {
    function arbBlockNumber() external view returns (uint256);
}

/// @title Crosshold escrows
/// @notice `IEscrow` describes the terms, the storage and each verb.
contract Escrow is IEscrow {
    using FundsLib for Funds;

    /// @inheritdoc IEscrow
    uint256 public constant PAYOUT_GAS = 300_000;
    /// @dev The gas in hand that is sure to give a callee `PAYOUT_GAS`. A call passes on at most 63/64 of what
    /// is left after its own cost, which is under 40,000 for a cold, new or delegated account.
    uint256 private constant FULL_OFFER = (PAYOUT_GAS * 64) / 63 + 60_000;
    IArbSys private constant ARB_SYS = IArbSys(address(100));

    bool private immutable ON_ARBITRUM;

    /// @dev Must stay in slot 0, where `IEscrow` says it is.
    mapping(bytes32 id => Status) private _statuses;
    mapping(bytes32 id => uint256[7] sellerShares) private _rulings;
    mapping(bytes32 id => Credits) private _credits;
    /// @inheritdoc IEscrow
    /// @dev In storage, so that every deployment on a chain has the same code.
    uint256 public deploymentBlock;
    mapping(address token => mapping(uint256 tokenId => Custody)) private _custody;

    /// @dev A whole word, which is written without being read first.
    uint256 private transient _entered;

    struct Credits {
        uint256 buyer;
        uint256 seller;
    }

    /// @dev An NFT can leave without a transfer, by being burnt or by lapsing, and then be deposited again. The
    /// latest deposit holds it. Payouts test `displaced`, so that a status word alone still makes an escrow.
    struct Custody {
        bytes32 holder;
        mapping(bytes32 id => bool) displaced;
    }

    /// @dev While a payee or a token has control, no escrow can change.
    modifier locked() {
        _lock();
        _;
        _entered = 0;
    }

    constructor() {
        // Another chain may have no code at that address, or a precompile that burns what it is given.
        (bool answered, bytes memory answer) =
            address(ARB_SYS).staticcall{gas: 20_000}(abi.encodeCall(IArbSys.arbBlockNumber, ()));
        ON_ARBITRUM = answered && answer.length == 32;
        deploymentBlock = _blockNumber();
    }

    /// @inheritdoc IEscrow
    function initiate(bytes calldata packed, bool fund) external payable locked returns (bytes32 id) {
        id = keccak256(packed);
        Status storage status = _statuses[id];
        if (status.state != State.None) revert AlreadyExists();
        Terms terms = TermsLib.parse(packed);
        if (msg.sender != terms.buyer()) revert Unauthorized();
        terms.validate();
        Funds memory funds = terms.deposit();
        TermsLib.validateFunds(funds);

        status.initiatedBlock = _blockNumber();
        if (fund) (status.state, status.funded) = (State.Funded, true);
        else status.state = State.Created;
        emit Initiated(id, msg.sender, terms.seller(), fund, packed);
        if (fund) _collect(id, funds);
        else if (msg.value != 0) revert InvalidAmount();
    }

    /// @inheritdoc IEscrow
    function deposit(bytes calldata packed) external payable locked {
        (bytes32 id, Status storage status, Terms terms) = _findIn(State.Created, packed);
        if (msg.sender != terms.buyer()) revert Unauthorized();
        if (_isExpired(status, terms)) revert Expired();

        (status.state, status.funded) = (State.Funded, true);
        emit Funded(id);
        _collect(id, terms.deposit());
    }

    /// @inheritdoc IEscrow
    function approve(bytes calldata packed, bytes calldata secret) external payable locked {
        (bytes32 id, Status storage status, Terms terms) = _findIn(State.Funded, packed);
        Release release = terms.release();
        if (release == Release.Mutual) return _approveMutual(id, status, terms);
        if (release == Release.Payment) return _swap(id, status, terms);

        // Anyone may meet a hashlock or a time.
        if (_isExpired(status, terms)) revert Expired();
        bytes32 revealed = 0;
        if (release == Release.Hashlock) {
            // One length on every chain: a secret that only one leg of a swap accepts lets its holder take both.
            if (secret.length != 32 || sha256(secret) != terms.hash()) revert BadSecret();
            revealed = bytes32(secret);
        } else if (block.timestamp <= terms.releasedAfter()) {
            revert TooEarly();
        }
        if (msg.value != 0) revert InvalidAmount();
        _complete(id, status, terms, revealed);
    }

    /// @inheritdoc IEscrow
    function cancel(bytes calldata packed) external locked {
        (bytes32 id, Status storage status, Terms terms) = _find(packed);
        if (status.state == State.Created) {
            if (!terms.isParty(msg.sender)) revert Unauthorized();
            _close(status, State.Cancelled);
            emit Cancelled(id);
            return;
        }
        if (status.state != State.Funded) revert InvalidState();

        bool byBuyer = msg.sender == terms.buyer();
        bool revoking = byBuyer && terms.revocable() && status.disputeEndsAt == 0;
        if (msg.sender != terms.seller() && !revoking && !_isExpired(status, terms)) {
            if (byBuyer && _deadline(status, terms) != 0) revert TooEarly();
            revert Unauthorized();
        }
        _settle(id, status, terms, 0);
    }

    /// @inheritdoc IEscrow
    function dispute(bytes calldata packed) external locked {
        (bytes32 id, Status storage status, Terms terms) = _findIn(State.Funded, packed);
        bool arbitrated = terms.release() == Release.Mutual && terms.arbiterCount() != 0;
        if (!arbitrated || status.disputeEndsAt != 0) revert InvalidState();
        if (!terms.isParty(msg.sender)) revert Unauthorized();
        if (_isExpired(status, terms)) revert Expired();

        uint256 endsAt = Math.max(block.timestamp + terms.rulingPeriod(), terms.expiresAt());
        status.disputeEndsAt = uint40(endsAt);
        emit Disputed(id, msg.sender, endsAt);
    }

    /// @inheritdoc IEscrow
    function rule(bytes calldata packed, uint256 sellerShare) external locked {
        (bytes32 id, Status storage status, Terms terms) = _findIn(State.Funded, packed);
        if (status.disputeEndsAt == 0) revert InvalidState();
        uint256 seat = terms.seatOf(msg.sender);
        if (seat == terms.arbiterCount()) revert Unauthorized();
        if (_isExpired(status, terms)) revert Expired();
        if (sellerShare > terms.deposit().amount) revert InvalidAmount();
        if (_hasRuled(id, seat, sellerShare)) revert AlreadyApproved();

        status.ruled |= uint8(1 << seat);
        _rulings[id][seat] = sellerShare;
        emit Ruled(id, msg.sender, sellerShare);

        uint256 agreeing = 0;
        for (uint256 each = 0; each < TermsLib.MAX_ARBITERS; ++each) {
            if (_hasRuled(id, each, sellerShare)) ++agreeing;
        }
        if (agreeing >= terms.threshold()) _settle(id, status, terms, sellerShare);
    }

    /// @inheritdoc IEscrow
    function withdraw(bytes calldata packed, address to) external locked {
        (bytes32 id, Status storage status, Terms terms) = _find(packed);
        Credits storage credits = _credits[id];
        Funds memory funds = terms.deposit();
        bool hasCredit =
            msg.sender == terms.seller() ? credits.seller != 0 : msg.sender == terms.buyer() && credits.buyer != 0;
        address owner = hasCredit ? msg.sender : to;
        uint256 amount = 0;
        if (owner == terms.seller()) {
            (amount, credits.seller) = (credits.seller, 0);
        } else if (owner == terms.buyer()) {
            (amount, credits.buyer) = (credits.buyer, 0);
            if (status.state == State.Completed && terms.release() == Release.Payment) funds = terms.price();
        }
        if (amount == 0) revert NothingToWithdraw();
        if (to == address(0) || to == address(this)) revert TransferFailed();

        emit Withdrawn(id, owner, to);
        funds.amount = amount;
        _pay(id, funds, to);
    }

    /// @inheritdoc IEscrow
    function rehearse(bytes calldata packed) external {
        uint256 start = gasleft();
        _lock();
        (bytes32 id, Status storage status, Terms terms) = _findIn(State.Funded, packed);
        if (terms.release() != Release.Hashlock) revert InvalidTerms();
        if (_isExpired(status, terms)) revert Expired();

        _complete(id, status, terms, sha256(abi.encode(id)));
        // This revert is all that keeps a caller without the secret from paying the seller.
        revert Rehearsed(start - gasleft(), _credits[id].seller != 0);
    }

    /// @notice For this contract alone. A token is paid out in a call of its own, so that a transfer
    /// which fails leaves nothing behind.
    function deliver(bytes32 id, Funds calldata funds, address to) external {
        if (msg.sender != address(this)) revert Unauthorized();
        _pay(id, funds, to);
    }

    /// @inheritdoc IEscrow
    function query(bytes32 id) external view returns (Reading memory) {
        Credits storage credits = _credits[id];
        return Reading(_statuses[id], _rulings[id], credits.buyer, credits.seller, _blockNumber(), block.timestamp);
    }

    /// @inheritdoc IEscrow
    function version() external pure returns (string memory name, uint256 format) {
        return ("crosshold-escrow", 1);
    }

    function _lock() private {
        if (_entered != 0) revert Reentered();
        _entered = 1;
    }

    function _approveMutual(bytes32 id, Status storage status, Terms terms) private {
        bool byBuyer = msg.sender == terms.buyer();
        (bool buyerApproved, bool sellerApproved) = (status.buyerApproved, status.sellerApproved);
        if (!byBuyer && msg.sender != terms.seller()) revert Unauthorized();
        if (_isExpired(status, terms)) revert Expired();
        if (byBuyer ? buyerApproved : sellerApproved) revert AlreadyApproved();
        if (msg.value != 0) revert InvalidAmount();

        if (buyerApproved || sellerApproved) {
            // As `_close` does, but with the approval in the same write.
            uint64 height = _blockNumber();
            (status.buyerApproved, status.sellerApproved) = (true, true);
            (status.state, status.settledBlock) = (State.Completed, height);
            emit Approved(id, msg.sender, true);
            _paySeller(id, terms, terms.deposit());
        } else {
            if (byBuyer) status.buyerApproved = true;
            else status.sellerApproved = true;
            emit Approved(id, msg.sender, false);
        }
    }

    /// @dev Gives the seller the whole deposit.
    function _complete(bytes32 id, Status storage status, Terms terms, bytes32 secret) private {
        Funds memory funds = terms.deposit();
        _close(status, State.Completed);
        emit Completed(id, funds.amount, secret);
        _paySeller(id, terms, funds);
    }

    /// @dev The seller is the one who pays here, so gets the deposit itself or keeps the price: a credit in a
    /// frozen token would be no exchange. The buyer, who is not present, may get a credit as any payee may.
    function _swap(bytes32 id, Status storage status, Terms terms) private {
        if (msg.sender != terms.seller()) revert Unauthorized();
        if (_isExpired(status, terms)) revert Expired();

        (Funds memory funds, Funds memory price) = (terms.deposit(), terms.price());
        _close(status, State.Completed);
        emit Completed(id, funds.amount, 0);
        _collect(id, price);
        _payBuyer(id, terms, price);
        _pay(id, funds, msg.sender);
    }

    /// @dev Gives the seller `sellerShare` of the deposit, and the buyer the rest.
    /// An escrow that pays the seller anything is completed, and one that pays nothing is cancelled.
    function _settle(bytes32 id, Status storage status, Terms terms, uint256 sellerShare) private {
        Funds memory funds = terms.deposit();
        uint256 buyerShare = funds.amount - sellerShare;
        if (sellerShare == 0) {
            _close(status, State.Cancelled);
            emit Cancelled(id);
        } else {
            _close(status, State.Completed);
            emit Completed(id, sellerShare, 0);
            funds.amount = sellerShare;
            _paySeller(id, terms, funds);
        }
        funds.amount = buyerShare;
        if (buyerShare != 0) _payBuyer(id, terms, funds);
    }

    function _close(Status storage status, State state) private {
        uint64 height = _blockNumber();
        (status.state, status.settledBlock) = (state, height);
    }

    function _collect(bytes32 id, Funds memory funds) private {
        funds.collect();
        if (funds.kind != AssetKind.Nft) return;
        Custody storage custody = _custody[funds.token][funds.tokenId];
        if (custody.holder != 0) custody.displaced[custody.holder] = true;
        custody.holder = id;
    }

    function _pay(bytes32 id, Funds memory funds, address to) private {
        if (funds.kind == AssetKind.Nft && _custody[funds.token][funds.tokenId].displaced[id]) revert TransferFailed();
        funds.pay(to);
    }

    function _paySeller(bytes32 id, Terms terms, Funds memory funds) private {
        if (_tryPay(id, terms.seller(), funds)) return;
        _credits[id].seller = funds.amount;
        emit Credited(id, terms.seller(), funds.amount);
    }

    function _payBuyer(bytes32 id, Terms terms, Funds memory funds) private {
        if (_tryPay(id, terms.buyer(), funds)) return;
        _credits[id].buyer = funds.amount;
        emit Credited(id, terms.buyer(), funds.amount);
    }

    /// @dev False only if the payout failed with `PAYOUT_GAS` on offer. The offer is judged after a failure, so
    /// that a payout which works needs no more gas than it uses.
    function _tryPay(bytes32 id, address payee, Funds memory funds) private returns (bool paid) {
        uint256 inHand = gasleft();
        if (funds.kind == AssetKind.Native) {
            paid = FundsLib.trySendNative(payee, funds.amount, PAYOUT_GAS);
        } else {
            try this.deliver{gas: PAYOUT_GAS}(id, funds, payee) {
                paid = true;
            } catch {
                paid = false;
            }
        }
        if (!paid && inHand < FULL_OFFER) revert InsufficientGas();
    }

    /// @dev Terms whose hash has a status were validated when it was initiated.
    function _find(bytes calldata packed) private view returns (bytes32 id, Status storage status, Terms terms) {
        id = keccak256(packed);
        status = _statuses[id];
        if (status.state == State.None) revert NotFound();
        terms = TermsLib.trust(packed);
    }

    /// @dev As `_find`, for a verb that only one state allows.
    function _findIn(State state, bytes calldata packed)
        private
        view
        returns (bytes32 id, Status storage status, Terms terms)
    {
        id = keccak256(packed);
        status = _statuses[id];
        if (status.state != state) {
            if (status.state == State.None) revert NotFound();
            revert InvalidState();
        }
        terms = TermsLib.trust(packed);
    }

    function _hasRuled(bytes32 id, uint256 seat, uint256 sellerShare) private view returns (bool) {
        return (_statuses[id].ruled >> seat) & 1 == 1 && _rulings[id][seat] == sellerShare;
    }

    /// @dev Zero if there is none.
    function _deadline(Status storage status, Terms terms) private view returns (uint256) {
        uint256 endsAt = status.disputeEndsAt;
        return endsAt != 0 ? endsAt : terms.expiresAt();
    }

    /// @dev At the deadline approving still works, and after it only cancelling does: no instant allows both.
    function _isExpired(Status storage status, Terms terms) private view returns (bool) {
        uint256 deadline = _deadline(status, terms);
        return deadline != 0 && block.timestamp > deadline;
    }

    /// @dev The number that this block's logs are filed under.
    function _blockNumber() private view returns (uint64) {
        return uint64(ON_ARBITRUM ? ARB_SYS.arbBlockNumber() : block.number);
    }
}
