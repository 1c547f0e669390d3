import { ContinuousVestingAccount } from "cosmjs-types/cosmos/vesting/v1beta1/vesting";
import { expect, test } from "vitest";
import { packAccount } from "./pack-account.js";

test.each([2e9, 4e9, 5e9])("a vesting account keeps the time %d", (end) => {
  const vesting = { coins: [], start: end - 1, end, delayed: false };
  const { value } = packAccount("wasm1", { number: 1, sequence: 0, vesting });
  expect(ContinuousVestingAccount.decode(value)).toMatchObject({
    baseVestingAccount: { endTime: BigInt(end) },
    startTime: BigInt(end - 1),
  });
});
