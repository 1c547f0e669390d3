import { getAddress } from "ethers";
import { expect, test } from "vitest";
import { decodeTerms, encodeTerms } from "./terms.js";

const address = (byte) => getAddress(`0x${byte.repeat(20)}`);
const nft = { kind: "nft", id: address("cd"), tokenId: String(2n ** 256n - 1n) };
const base = {
  buyer: address("aa"),
  seller: address("bb"),
  asset: { kind: "native" },
  amount: 2n ** 256n - 1n,
  release: { kind: "mutual" },
  revocable: false,
  key: "",
};

test.for([
  { key: "\ufeffcommande n° 7 🧾", revocable: true, expiresAt: 4_102_444_799 },
  { arbitration: { arbiters: [address("01"), address("ef")], threshold: 2, rulingPeriod: 31_536_000 } },
  {
    asset: { kind: "token", id: address("cd") },
    release: { kind: "hashlock", hash: `0x${"0f".repeat(32)}` },
  },
  { asset: nft, amount: 1n, release: { kind: "time", after: 1 } },
  { release: { kind: "payment", asset: nft, amount: 1n }, key: "k" },
])("terms come back as they were packed: %#", (more) => {
  expect(decodeTerms(encodeTerms({ ...base, ...more }))).toStrictEqual({ ...base, ...more });
});
