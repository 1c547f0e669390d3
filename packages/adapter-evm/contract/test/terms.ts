// Written from IEscrow.sol alone and apart from the adapter, so that it checks what the interface documents.
import { concat, keccak256, sha256, solidityPacked, toUtf8Bytes } from "ethers";

export const DAY = 86_400;
export const NATIVE = { kind: "native" };
export const SECRET = `0x${"5e".repeat(32)}`;
export const HASHLOCK = { kind: "hashlock", hash: sha256(SECRET) };

function packFunds({ asset, amount }) {
  if (asset.kind === "native") return solidityPacked(["uint8", "uint256"], [0, amount]);
  if (asset.kind === "token") return solidityPacked(["uint8", "uint256", "address"], [1, amount, asset.id]);
  return solidityPacked(["uint8", "uint256", "address", "uint256"], [2, amount, asset.id, asset.tokenId]);
}

function packRelease({ release, arbitration }) {
  if (release.kind === "hashlock") return concat(["0x01", release.hash]);
  if (release.kind === "time") return solidityPacked(["uint8", "uint40"], [2, release.after]);
  if (release.kind === "payment") return concat(["0x03", packFunds(release)]);
  if (!arbitration) return "0x0000";
  const { arbiters, threshold, rulingPeriod } = arbitration;
  const rule = [0, arbiters.length, threshold, rulingPeriod];
  return concat([solidityPacked(["uint8", "uint8", "uint8", "uint32"], rule), ...arbiters]);
}

/** Core's terms as the contract takes them. */
export function pack(terms) {
  const { buyer, seller, expiresAt = 0, revocable, key } = terms;
  const header = solidityPacked(
    ["address", "address", "uint40", "bool"],
    [buyer, seller, expiresAt, revocable],
  );
  return concat([header, packFunds(terms), packRelease(terms), toUtf8Bytes(key)]);
}

export const idOf = (terms) => keccak256(pack(terms));

/** The `msg.value` that paying these funds takes. */
export const valueFor = ({ asset, amount }) => (asset?.kind === "native" ? amount : 0n);
