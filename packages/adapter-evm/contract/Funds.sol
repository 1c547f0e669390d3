// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ERC165Checker} from "@openzeppelin/contracts/utils/introspection/ERC165Checker.sol";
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
        if (!(funds.kind == AssetKind.Token ? _collectToken(funds) : _collectNft(funds))) {
            revert IEscrow.TransferFailed();
        }
    }

    /// @notice Sends the funds, or reverts. Reverting undoes a token that moved and then reported failure.
    function pay(Funds memory funds, address to) internal {
        uint256 amount = funds.amount;
        bool sent;
        if (funds.kind == AssetKind.Native) {
            sent = trySendNative(to, amount, gasleft());
        } else if (funds.kind == AssetKind.Token) {
            uint256 held = _balance(funds, address(this));
            sent = SafeERC20.trySafeTransfer(IERC20(funds.token), to, amount);
            uint256 left = _balance(funds, address(this));
            // A token that charges its sender on top would take the charge from other escrows.
            sent = sent && left < held && held - left <= amount;
        } else {
            string memory signature = "safeTransferFrom(address,address,uint256)";
            bytes memory transfer = abi.encodeWithSignature(signature, address(this), to, funds.tokenId);
            sent = LowLevelCall.callNoReturn(funds.token, transfer) && !_owns(funds);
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

    function _collectToken(Funds memory funds) private returns (bool) {
        uint256 amount = funds.amount;
        // An ERC-721 has the same `transferFrom` and `balanceOf`, so its token 1 would pass for an amount of 1
        // and never leave. It has no `allowance`.
        if (amount == 1) _ask(funds, abi.encodeCall(IERC20.allowance, (msg.sender, address(this))));

        (uint256 held, uint256 owned) = (_balance(funds, address(this)), _balance(funds, msg.sender));
        if (!SafeERC20.trySafeTransferFrom(IERC20(funds.token), msg.sender, address(this), amount)) return false;
        // A token that charges its sender on top could not be paid out.
        return _exceeds(_balance(funds, address(this)), held, amount)
            && _exceeds(owned, _balance(funds, msg.sender), amount);
    }

    function _collectNft(Funds memory funds) private returns (bool) {
        // An NFT that predates ERC-721 may lack the `safeTransferFrom` that pays it out.
        if (!ERC165Checker.supportsERC165InterfaceUnchecked(funds.token, type(IERC721).interfaceId)) return false;
        bytes memory transfer = abi.encodeCall(IERC721.transferFrom, (msg.sender, address(this), funds.tokenId));
        return !_owns(funds) && LowLevelCall.callNoReturn(funds.token, transfer) && _owns(funds);
    }

    function _balance(Funds memory funds, address account) private view returns (uint256) {
        return _ask(funds, abi.encodeCall(IERC20.balanceOf, account));
    }

    /// @dev `ownerOf` reverts for an NFT that does not exist, such as one that its payee has just burnt.
    function _owns(Funds memory funds) private view returns (bool) {
        (bool answered, bytes32 owner,) =
            LowLevelCall.staticcallReturn64Bytes(funds.token, abi.encodeCall(IERC721.ownerOf, funds.tokenId));
        return answered && LowLevelCall.returnDataSize() >= 32 && uint256(owner) == uint160(address(this));
    }

    /// @dev Reverts unless the token answers with a word. An address without code gives no answer.
    function _ask(Funds memory funds, bytes memory question) private view returns (uint256) {
        (bool answered, bytes32 word,) = LowLevelCall.staticcallReturn64Bytes(funds.token, question);
        if (!answered || LowLevelCall.returnDataSize() < 32) revert IEscrow.TransferFailed();
        return uint256(word);
    }

    function _exceeds(uint256 more, uint256 less, uint256 by) private pure returns (bool) {
        return more >= less && more - less == by;
    }
}
