import type { Extrinsic } from "@polkadot/types/interfaces";
import { hexToU8a, u8aToHex } from "@polkadot/util";
import { blake2AsHex, decodeAddress } from "@polkadot/util-crypto";
import type { Substrate } from "./chain.js";
import { pruned } from "./node.js";
import { fingerprint } from "./transaction.js";

const BATCH = 16;

/** Where an extrinsic is. */
export interface Place {
  readonly hash: string;
  readonly block: string;
  readonly height: number;
  readonly index: number;
}

/** The same `call` on the same nonce with a tip, if one landed in an era that is over. */
export async function findReplacement(
  { blocks, node, runtimes }: Substrate,
  { from, nonce, birth, death }: { from: string; nonce: number; birth: number; death: number },
  call: unknown,
): Promise<Place | undefined> {
  const key = u8aToHex(decodeAddress(from), -1, false);
  const isVersion = (raw: string) => {
    // The signer follows the length, the version and the kind of address: six bytes at most.
    if (!raw.slice(0, "0x".length + 12 + key.length).includes(key)) return false;
    try {
      const extrinsic = runtimes.current.decode<Extrinsic>("Extrinsic", hexToU8a(raw));
      // Another program may make the very same call, but only a replacement keeps the era and adds a tip.
      const replaces = extrinsic.era.asMortalEra.death(birth) === death && extrinsic.tip.toBigInt() > 0n;
      return replaces && extrinsic.nonce.toNumber() === nonce && fingerprint(extrinsic.method) === call;
    } catch {
      return false;
    }
  };
  const lookIn = async (height: number): Promise<Place | undefined> => {
    const block = await blocks.hashAt(height);
    const reply = await node.request<{ block: { extrinsics: string[] } } | null>("chain_getBlock", block);
    if (!reply) throw pruned();
    const index = reply.block.extrinsics.findIndex(isVersion);
    const raw = reply.block.extrinsics[index];
    return raw === undefined ? undefined : { hash: blake2AsHex(hexToU8a(raw)), block, height, index };
  };
  for (let first = birth + 1; first <= death; first += BATCH) {
    const batch = Array.from({ length: Math.min(BATCH, death - first + 1) }, (_, step) =>
      lookIn(first + step),
    );
    const found = (await Promise.all(batch)).find((place) => place !== undefined);
    if (found) return found;
  }
  return undefined;
}
