import { BinaryWriter } from "cosmjs-types/binary";
import { BaseAccount } from "cosmjs-types/cosmos/auth/v1beta1/auth";
import {
  BaseVestingAccount,
  ContinuousVestingAccount,
  DelayedVestingAccount,
} from "cosmjs-types/cosmos/vesting/v1beta1/vesting";
import type { Any } from "cosmjs-types/google/protobuf/any";
import type { Account } from "./auth.js";

/** cosmjs-types 0.11 garbles a 64-bit field from 2^31 to 2^32, which as a time is 2038 to 2106. */
function writeTime(writer: BinaryWriter, field: number, time: number): Uint8Array {
  writer.uint32(field << 3);
  return (time < 2 ** 32 ? writer.uint32(time) : writer.int64(BigInt(time))).finish();
}

/** An account as the `Account` query gives it. */
export function packAccount(address: string, { number, sequence, pubKey, vesting }: Account): Any {
  const baseAccount = {
    address,
    ...(pubKey && { pubKey }),
    accountNumber: BigInt(number),
    sequence: BigInt(sequence),
  };
  if (!vesting) return { typeUrl: BaseAccount.typeUrl, value: BaseAccount.encode(baseAccount).finish() };
  const base = BaseVestingAccount.encode({
    baseAccount,
    originalVesting: vesting.coins,
    delegatedFree: [],
    delegatedVesting: [],
    endTime: 0n,
  });
  const account = BinaryWriter.create()
    .uint32(10)
    .bytes(writeTime(base, 5, vesting.end));
  return vesting.delayed
    ? { typeUrl: DelayedVestingAccount.typeUrl, value: account.finish() }
    : { typeUrl: ContinuousVestingAccount.typeUrl, value: writeTime(account, 2, vesting.start) };
}
