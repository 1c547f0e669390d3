import { type Asset, CrossholdError, type Release, type Terms } from "@crosshold/core";
import { NATIVE } from "@crosshold/core/adapter";
import { concat, getAddress, getBytes, hexlify, toBeHex, toBigInt } from "ethers";

const ASSETS = ["native", "token", "nft"] as const;
const RELEASES = ["mutual", "hashlock", "time", "payment"] as const;

const byte = (value: number) => toBeHex(value, 1);

/** The terms as `IEscrow.sol` packs them. Their Keccak-256 is the escrow's ref. */
export function encodeTerms(terms: Terms): string {
  return concat([
    terms.buyer,
    terms.seller,
    toBeHex(terms.expiresAt ?? 0, 5),
    byte(Number(terms.revocable)),
    encodeFunds(terms),
    byte(RELEASES.indexOf(terms.release.kind)),
    encodeRelease(terms),
    new TextEncoder().encode(terms.key),
  ]);
}

function encodeFunds({ asset, amount }: { asset: Asset; amount: bigint }): string {
  return concat([
    byte(ASSETS.indexOf(asset.kind)),
    toBeHex(amount, 32),
    asset.kind === "native" ? "0x" : asset.id,
    asset.kind === "nft" ? toBeHex(asset.tokenId, 32) : "0x",
  ]);
}

function encodeRelease({ release, arbitration }: Terms): string {
  if (arbitration && (release.kind !== "mutual" || arbitration.arbiters.length === 0)) {
    throw new CrossholdError("UNSUPPORTED", "Arbitration needs a mutual escrow, and at least one arbiter.");
  }
  switch (release.kind) {
    case "mutual": {
      if (!arbitration) return byte(0);
      const { arbiters, threshold, rulingPeriod } = arbitration;
      return concat([byte(arbiters.length), byte(threshold), toBeHex(rulingPeriod, 4), ...arbiters]);
    }
    case "hashlock":
      return release.hash;
    case "time":
      return toBeHex(release.after, 5);
    case "payment":
      return encodeFunds(release);
  }
}

/** Unpacks terms that the contract has accepted. */
export function decodeTerms(packed: string): Terms {
  const bytes = getBytes(packed);
  let offset = 0;
  const take = (length: number) => {
    offset += length;
    return bytes.subarray(offset - length, offset);
  };
  const number = (length: number) => Number(toBigInt(take(length)));
  const address = () => getAddress(hexlify(take(20)));
  const funds = (): { asset: Asset; amount: bigint } => {
    const kind = ASSETS[number(1)];
    const amount = toBigInt(take(32));
    if (kind === "token") return { asset: { kind, id: address() }, amount };
    if (kind === "nft")
      return { asset: { kind, id: address(), tokenId: String(toBigInt(take(32))) }, amount };
    return { asset: NATIVE, amount };
  };
  const rule = (): Pick<Terms, "arbitration"> & { release: Release } => {
    const kind = RELEASES[number(1)];
    if (kind === "hashlock") return { release: { kind, hash: hexlify(take(32)) } };
    if (kind === "time") return { release: { kind, after: number(5) } };
    if (kind === "payment") return { release: { kind, ...funds() } };
    const length = number(1);
    if (length === 0) return { release: { kind: "mutual" } };
    const [threshold, rulingPeriod] = [number(1), number(4)];
    const arbiters = Array.from({ length }, address);
    return { release: { kind: "mutual" }, arbitration: { arbiters, threshold, rulingPeriod } };
  };

  const [buyer, seller, expiresAt, revocable] = [address(), address(), number(5), number(1) === 1];
  return {
    buyer,
    seller,
    ...(expiresAt > 0 && { expiresAt }),
    revocable,
    ...funds(),
    ...rule(),
    key: new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(offset)),
  };
}
