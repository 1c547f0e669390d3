import { fromUtf8 } from "@cosmjs/encoding";
import { CrossholdError } from "@crosshold/core";
import { quoted, Recent } from "@crosshold/core/adapter";
import { BinaryReader } from "cosmjs-types/binary";
import { BaseAccount } from "cosmjs-types/cosmos/auth/v1beta1/auth";
import { QueryAccountRequest, QueryAccountResponse } from "cosmjs-types/cosmos/auth/v1beta1/query";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { type Node, unanswered } from "./node.js";

const ACCOUNT = ["/cosmos.auth.v1beta1.Query/Account", QueryAccountRequest, QueryAccountResponse] as const;
/** Protobuf's tag for a first field that is a string or a message. */
const FIRST_FIELD = 0x0a;

/** An account in the state after the block at `height`. */
export interface Account {
  readonly height: number;
  /** Absent until the account has received coins, and perhaps where the state is pruned. */
  readonly number?: bigint;
  readonly sequence: number;
}

export const noAccount = (address: string) =>
  new CrossholdError(
    "INSUFFICIENT_FUNDS",
    `${address} has never received coins on this chain, so it cannot pay a fee. Add funds, and try again.`,
  );

export const multisigAccount = (address: string) =>
  new CrossholdError(
    "UNSUPPORTED",
    `${address} is a multisig account, whose transactions this adapter cannot simulate. Use an account with one key.`,
  );

/** The accounts that this connection acts or quotes for. */
export class Accounts {
  readonly #node: Node;
  readonly #numbers = new Recent<bigint>(256);

  constructor(node: Node) {
    this.#node = node;
  }

  /** It knows nothing of the node's pool. */
  async read(address: string, at?: number): Promise<Account> {
    const { height, value, failure } = await this.#node.query(ACCOUNT, { address }, at);
    if (failure !== undefined && !/not found/i.test(failure)) throw unanswered(failure);
    if (!value?.account) return { height, sequence: 0 };
    const { accountNumber, sequence } = baseOf(value.account, address);
    this.#numbers.set(address, accountNumber);
    return { height, number: accountNumber, sequence: Number(sequence) };
  }

  async number(address: string): Promise<bigint> {
    const number = this.#numbers.get(address) ?? (await this.read(address)).number;
    if (number === undefined) throw noAccount(address);
    return number;
  }
}

/** Vesting accounts and chains' own kinds wrap a `BaseAccount` in their first field, as it does its address. */
function baseOf({ typeUrl, value }: Any, address: string): BaseAccount {
  for (let bytes = value; bytes[0] === FIRST_FIELD; ) {
    const inner = new BinaryReader(bytes.subarray(1)).bytes();
    if (fromUtf8(inner, true) === address) return BaseAccount.decode(bytes);
    bytes = inner;
  }
  throw new CrossholdError(
    "UNSUPPORTED",
    `${address} is a ${quoted(typeUrl)}, whose sequence cannot be read. Use an ordinary account.`,
  );
}
