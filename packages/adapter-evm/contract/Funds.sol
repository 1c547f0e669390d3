// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {IEscrow} from "./IEscrow.sol";

enum AssetKind {
    Native,
    Token,
    Nft
}

/// @notice An amount of one asset. An NFT's amount is 1.
struct Funds {
    AssetKind kind;
    uint256 amount;
    address token;
    uint256 tokenId;
}

/// @title Moves funds into and out of the contract
/// @notice All escrows share one balance of each asset, so a token's word is checked against that balance.
/// @dev The checks are sound only under a re-entrancy lock. No callee's return data is copied.
library FundsLib {
    /// @notice Takes exactly these funds from the caller.
    function collect(Funds memory funds) internal {
        if (msg.value != (funds.kind == AssetKind.Native ? funds.amount : 0)) revert IEscrow.InvalidAmount();
        if (funds.kind == AssetKind.Native) return;

        uint256 before = _held(funds);
        bool moved;
        if (funds.kind == AssetKind.Token) {
            moved = SafeERC20.trySafeTransferFrom(IERC20(funds.token), msg.sender, address(this), funds.amount);
        } else {
            bytes memory transfer = abi.encodeCall(IERC721.transferFrom, (msg.sender, address(this), funds.tokenId));
            moved = LowLevelCall.callNoReturn(funds.token, transfer);
        }
        uint256 held = _held(funds);
        if (!moved || held < before || held - before != funds.amount) revert IEscrow.TransferFailed();
    }

    /// @notice Sends the funds, or reverts. Reverting undoes a token that moved and then reported failure.
    function pay(Funds memory funds, address to) internal {
        uint256 amount = funds.amount;
        bool sent;
        if (funds.kind == AssetKind.Native) {
            sent = trySendNative(to, amount, gasleft());
        } else if (funds.kind == AssetKind.Token) {
            uint256 held = _held(funds);
            // A token that charges its sender on top would take the charge from other escrows.
            sent = SafeERC20.trySafeTransfer(IERC20(funds.token), to, amount) && _held(funds) + amount >= held;
        } else {
            string memory signature = "safeTransferFrom(address,address,uint256)";
            sent = LowLevelCall.callNoReturn(
                funds.token, abi.encodeWithSignature(signature, address(this), to, funds.tokenId)
            );
        }
        if (!sent) revert IEscrow.TransferFailed();
    }

    /// @notice Sends the native coin with at most `gasLimit`, and says whether it arrived.
    function trySendNative(address to, uint256 amount, uint256 gasLimit) internal returns (bool sent) {
        // Solidity's own `call` would copy as much return data as the payee likes.
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            sent := call(gasLimit, to, amount, 0, 0, 0, 0)
        }
    }

    /// @dev How much of a token this contract holds: of an NFT, 0 or 1. An address without code gives no answer.
    function _held(Funds memory funds) private view returns (uint256) {
        bool fungible = funds.kind == AssetKind.Token;
        (bool answered, bytes32 word,) = LowLevelCall.staticcallReturn64Bytes(
            funds.token,
            fungible ? abi.encodeCall(IERC20.balanceOf, address(this)) : abi.encodeCall(IERC721.ownerOf, funds.tokenId)
        );
        if (!answered || LowLevelCall.returnDataSize() < 32) revert IEscrow.TransferFailed();
        if (fungible) return uint256(word);
        return uint256(word) == uint160(address(this)) ? 1 : 0;
    }
}
