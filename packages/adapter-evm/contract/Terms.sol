// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AssetKind, Funds} from "./Funds.sol";
import {IEscrow} from "./IEscrow.sol";

enum Release {
    Mutual,
    Hashlock,
    Time,
    Payment
}

/// @notice Terms in the packed form that `IEscrow` describes, named by where they start in calldata.
/// @dev Fields are read in place, because unpacking them all would cost more than most verbs do.
type Terms is uint256;

using TermsLib for Terms global;

/// @title Reads and validates packed terms
/// @dev The readers check nothing. Use them only on terms that have passed `parse`, in this call or, as their
/// hash shows, in an earlier one. Offsets stay near the size of calldata, so their sums cannot overflow.
library TermsLib {
    uint256 internal constant MAX_ARBITERS = 7;
    uint256 private constant MIN_RULING_PERIOD = 1 days;
    uint256 private constant MAX_RULING_PERIOD = 365 days;
    /// @dev The end of 2099, which a time in milliseconds never fits.
    uint256 private constant LATEST_TIME = 4_102_444_799;
    uint256 private constant MAX_KEY_BYTES = 128;

    // Offsets from the start of the terms.
    uint256 private constant SELLER = 20;
    uint256 private constant EXPIRES_AT = 40;
    uint256 private constant REVOCABLE = 45;
    uint256 private constant DEPOSIT = 46;
    // Offsets from the start of funds.
    uint256 private constant AMOUNT = 1;
    uint256 private constant TOKEN = 33;
    uint256 private constant TOKEN_ID = 53;
    // Offsets from the start of the release rule.
    uint256 private constant CONDITION = 1;
    uint256 private constant THRESHOLD = 2;
    uint256 private constant RULING_PERIOD = 3;
    uint256 private constant ARBITERS = 7;

    /// @notice Terms that are known to be well formed.
    function trust(bytes calldata packed) internal pure returns (Terms terms) {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            terms := packed.offset
        }
    }

    /// @notice Checks the form of new terms: every tag is known, and the fields and the key fill them exactly.
    function parse(bytes calldata packed) internal pure returns (Terms terms) {
        terms = trust(packed);
        unchecked {
            _require(_read(terms, REVOCABLE, 1) <= 1 && _read(terms, DEPOSIT, 1) <= uint8(AssetKind.Nft));
            uint256 start = _releaseAt(terms);
            uint256 kind = _read(terms, start, 1);
            uint256 next = _read(terms, start + CONDITION, 1);
            uint256 size;
            if (kind == uint8(Release.Mutual)) {
                size = next == 0 ? THRESHOLD : ARBITERS + 20 * next;
            } else if (kind == uint8(Release.Hashlock)) {
                size = CONDITION + 32;
            } else if (kind == uint8(Release.Time)) {
                size = CONDITION + 5;
            } else {
                _require(kind == uint8(Release.Payment) && next <= uint8(AssetKind.Nft));
                size = CONDITION + _fundsSize(next);
            }
            _require(packed.length >= start + size && packed.length <= start + size + MAX_KEY_BYTES);
        }
    }

    /// @notice Checks the rules and limits of new terms, all but the deposit's own.
    function validate(Terms terms) internal view {
        _require(_isAccount(terms.seller()) && terms.seller() != terms.buyer());
        uint256 deadline = terms.expiresAt();
        _require(deadline == 0 || (deadline >= block.timestamp && deadline <= LATEST_TIME));

        Release kind = terms.release();
        if (kind == Release.Mutual) {
            if (terms.arbiterCount() != 0) _validateArbitration(terms);
        } else if (kind == Release.Hashlock) {
            _require(deadline != 0);
        } else if (kind == Release.Time) {
            _require(terms.releasedAfter() <= LATEST_TIME && (deadline == 0 || terms.releasedAfter() < deadline));
        } else {
            validateFunds(terms.price());
        }
    }

    /// @notice Checks a deposit or a price.
    function validateFunds(Funds memory funds) internal view {
        _require(funds.kind == AssetKind.Native || _isAccount(funds.token));
        if (funds.kind == AssetKind.Nft ? funds.amount != 1 : funds.amount == 0) revert IEscrow.InvalidAmount();
    }

    function buyer(Terms terms) internal pure returns (address) {
        return _address(terms, 0);
    }

    function seller(Terms terms) internal pure returns (address) {
        return _address(terms, SELLER);
    }

    /// @notice Zero if there is no deadline.
    function expiresAt(Terms terms) internal pure returns (uint256) {
        return _read(terms, EXPIRES_AT, 5);
    }

    function revocable(Terms terms) internal pure returns (bool) {
        return _read(terms, REVOCABLE, 1) != 0;
    }

    function deposit(Terms terms) internal pure returns (Funds memory) {
        return _funds(terms, DEPOSIT);
    }

    function release(Terms terms) internal pure returns (Release) {
        return Release(_readRelease(terms, 0, 1));
    }

    /// @notice Only under `Hashlock`.
    function hash(Terms terms) internal pure returns (bytes32) {
        return bytes32(_readRelease(terms, CONDITION, 32));
    }

    /// @notice Only under `Time`.
    function releasedAfter(Terms terms) internal pure returns (uint256) {
        return _readRelease(terms, CONDITION, 5);
    }

    /// @notice Only under `Payment`.
    function price(Terms terms) internal pure returns (Funds memory) {
        return _funds(terms, _releaseAt(terms) + CONDITION);
    }

    /// @notice Only under `Mutual`.
    function arbiterCount(Terms terms) internal pure returns (uint256) {
        return _readRelease(terms, CONDITION, 1);
    }

    /// @notice Only with arbiters.
    function threshold(Terms terms) internal pure returns (uint256) {
        return _readRelease(terms, THRESHOLD, 1);
    }

    /// @notice Only with arbiters.
    function rulingPeriod(Terms terms) internal pure returns (uint256) {
        return _readRelease(terms, RULING_PERIOD, 4);
    }

    /// @notice Only under `Mutual`. Where the account first stands among the arbiters, or else their count.
    function seatOf(Terms terms, address account) internal pure returns (uint256 seat) {
        uint256 count = terms.arbiterCount();
        while (seat < count && _arbiter(terms, seat) != account) ++seat;
    }

    function isParty(Terms terms, address account) internal pure returns (bool) {
        return account == terms.buyer() || account == terms.seller();
    }

    function _validateArbitration(Terms terms) private view {
        uint256 count = terms.arbiterCount();
        _require(count <= MAX_ARBITERS && terms.threshold() != 0 && terms.threshold() <= count);
        _require(terms.rulingPeriod() >= MIN_RULING_PERIOD && terms.rulingPeriod() <= MAX_RULING_PERIOD);
        for (uint256 seat = 0; seat < count; ++seat) {
            address arbiter = _arbiter(terms, seat);
            _require(_isAccount(arbiter) && !terms.isParty(arbiter) && terms.seatOf(arbiter) == seat);
        }
    }

    function _isAccount(address account) private view returns (bool) {
        return account != address(0) && account != address(this);
    }

    function _require(bool valid) private pure {
        if (!valid) revert IEscrow.InvalidTerms();
    }

    function _arbiter(Terms terms, uint256 seat) private pure returns (address) {
        return _address(terms, _releaseAt(terms) + ARBITERS + 20 * seat);
    }

    function _funds(Terms terms, uint256 start) private pure returns (Funds memory funds) {
        unchecked {
            AssetKind kind = AssetKind(_read(terms, start, 1));
            funds.amount = _read(terms, start + AMOUNT, 32);
            if (kind == AssetKind.Native) return funds;
            funds.kind = kind;
            funds.token = _address(terms, start + TOKEN);
            if (kind == AssetKind.Nft) funds.tokenId = _read(terms, start + TOKEN_ID, 32);
        }
    }

    function _fundsSize(uint256 kind) private pure returns (uint256) {
        if (kind == uint8(AssetKind.Native)) return TOKEN;
        return kind == uint8(AssetKind.Token) ? TOKEN_ID : TOKEN_ID + 32;
    }

    function _releaseAt(Terms terms) private pure returns (uint256) {
        unchecked {
            return DEPOSIT + _fundsSize(_read(terms, DEPOSIT, 1));
        }
    }

    function _readRelease(Terms terms, uint256 offset, uint256 size) private pure returns (uint256) {
        unchecked {
            return _read(terms, _releaseAt(terms) + offset, size);
        }
    }

    function _address(Terms terms, uint256 offset) private pure returns (address) {
        return address(uint160(_read(terms, offset, 20)));
    }

    /// @dev The big-endian number in the `size` bytes at `offset`.
    function _read(Terms terms, uint256 offset, uint256 size) private pure returns (uint256 value) {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            value := shr(sub(256, mul(8, size)), calldataload(add(terms, offset)))
        }
    }
}
