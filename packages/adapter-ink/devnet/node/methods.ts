import { decodeAddress } from "@polkadot/util-crypto";
import type { Author } from "./author.js";
import type { Block, Chain } from "./chain.js";
import { RpcError } from "./rpc-error.js";
import { fromHex, type Hex, hashOf, Reader, toHex } from "./scale.js";
import type { Methods, Session } from "./server.js";
import { childKey } from "./state.js";

/** What a chain spec says of the native coin. */
export const PROPERTIES = { ss58Format: 42, tokenDecimals: 12, tokenSymbol: "UNIT" };

const CHILD_PREFIX = toHex(Buffer.from(":child_storage:default:"));

const invalidParams = (expected: string) => new RpcError(-32602, "Invalid params", `Expected ${expected}`);

function hex(param: unknown): Hex {
  if (typeof param !== "string" || param.length % 2 || !/^0x[\da-f]*$/i.test(param))
    throw invalidParams("hex");
  return param.toLowerCase() as Hex;
}

function hexList(param: unknown): Hex[] {
  if (!Array.isArray(param)) throw invalidParams("a list");
  return param.map(hex);
}

function account(param: unknown): Uint8Array {
  try {
    return decodeAddress(String(param));
  } catch {
    throw invalidParams("an ss58 address");
  }
}

function decodeVersion(bytes: Buffer) {
  const fields = new Reader(bytes);
  return {
    specName: fields.bytes().toString(),
    implName: fields.bytes().toString(),
    authoringVersion: fields.u32(),
    specVersion: fields.u32(),
    implVersion: fields.u32(),
    apis: fields.vector(() => [toHex(fields.take(8)), fields.u32()]),
    transactionVersion: fields.u32(),
    stateVersion: fields.u8(),
  };
}

/** Calls `listener` with `present`, and then with each block that `listeners` are told of. */
function follow(listeners: Author["onHead"], present: Block, listener: (block: Block) => void) {
  listener(present);
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** The part of Substrate's JSON-RPC that polkadot.js uses. */
export function rpcMethods(chain: Chain, author: Author): Methods {
  const version = decodeVersion(chain.call("Core_version"));
  const find = (hash: unknown) => (hash == null ? chain.head : chain.find(hex(hash)));
  const at = (hash: unknown) => {
    const block = find(hash);
    if (block) return block;
    throw new RpcError(4003, `Client error: UnknownBlock: Header was not found in the database: ${hash}`);
  };
  const read = ({ state }: Block, key: string) => {
    const value = state.get(key);
    return value ? toHex(value) : null;
  };
  const inChild = (trie: unknown, key: unknown) =>
    childKey(`0x${hex(trie).slice(CHILD_PREFIX.length)}`, hex(key));
  const unsubscribe = ([id]: unknown[], session: Session) => session.unsubscribe(id);

  const methods: Methods = {
    rpc_methods: () => ({ methods: Object.keys(methods).sort() }),

    system_accountNextIndex: ([address]) => author.pool.nextNonce(account(address)),
    system_chain: () => "Crosshold devnet",
    system_chainType: () => "Development",
    system_health: () => ({ peers: 0, isSyncing: false, shouldHavePeers: false }),
    system_name: () => version.implName,
    system_properties: () => PROPERTIES,
    system_version: () => String(version.implVersion),

    chain_getBlockHash: ([height]) => (height == null ? chain.head : chain.find(Number(height)))?.hash,
    chain_getFinalizedHead: () => chain.finalized.hash,
    chain_getHeader: ([hash]) => find(hash)?.header,
    chain_getBlock([hash]) {
      const block = find(hash);
      return block && { block: { header: block.header, extrinsics: block.extrinsics }, justifications: null };
    },
    chain_subscribeNewHeads: (_, session) =>
      session.subscribe("chain_newHead", (notify) =>
        follow(author.onHead, chain.head, ({ header }) => notify(header)),
      ),
    chain_unsubscribeNewHeads: unsubscribe,
    chain_subscribeFinalizedHeads: (_, session) =>
      session.subscribe("chain_finalizedHead", (notify) =>
        follow(author.onFinalized, chain.finalized, ({ header }) => notify(header)),
      ),
    chain_unsubscribeFinalizedHeads: unsubscribe,

    state_call([name, data, hash]) {
      const [input, block] = [fromHex(hex(data)), at(hash)];
      try {
        return toHex(chain.call(String(name), input, block));
      } catch (error) {
        throw new RpcError(4003, `Client error: ${(error as Error).message}`);
      }
    },
    state_getMetadata: ([hash]) =>
      toHex(new Reader(chain.call("Metadata_metadata", undefined, at(hash))).bytes()),
    state_getRuntimeVersion: ([hash]) => at(hash) && version,
    state_subscribeRuntimeVersion: (_, session) =>
      session.subscribe("state_runtimeVersion", (notify) => {
        notify(version);
        return () => {};
      }),
    state_unsubscribeRuntimeVersion: unsubscribe,
    state_getStorage: ([key, hash]) => read(at(hash), hex(key)),
    state_getStorageHash([key, hash]) {
      const value = at(hash).state.get(hex(key));
      return value && hashOf(value);
    },
    state_getKeysPaged([prefix, count, start, hash]) {
      const [keys, after] = [at(hash).state.keys(hex(prefix ?? "0x")), hex(start ?? "0x")];
      return keys.filter((key) => key > after).slice(0, Number(count));
    },
    state_queryStorageAt([keys, hash]) {
      const block = at(hash);
      return [{ block: block.hash, changes: hexList(keys).map((key) => [key, read(block, key)]) }];
    },
    state_subscribeStorage: ([keys], session) =>
      session.subscribe("state_storage", (notify) => {
        const [watched, sent] = [hexList(keys), new Map<Hex, Hex | null>()];
        return follow(author.onHead, chain.head, (block) => {
          const values = watched.map((key) => [key, read(block, key)] as const);
          const changes = values.filter(([key, value]) => sent.get(key) !== value);
          for (const [key, value] of changes) sent.set(key, value);
          if (changes.length > 0) notify({ block: block.hash, changes });
        });
      }),
    state_unsubscribeStorage: unsubscribe,

    childstate_getStorage: ([trie, key, hash]) => read(at(hash), inChild(trie, key)),
    childstate_getKeys([trie, prefix, hash]) {
      const keys = at(hash).state.keys(inChild(trie, prefix));
      return keys.map((key) => key.slice(key.lastIndexOf("0x")));
    },

    author_pendingExtrinsics: () => author.pool.ready().map(({ bytes }) => toHex(bytes)),
    author_submitExtrinsic: ([extrinsic]) => author.submit(fromHex(hex(extrinsic))),
    author_submitAndWatchExtrinsic: ([extrinsic], session) =>
      session.subscribe("author_extrinsicUpdate", (notify) => {
        author.submit(fromHex(hex(extrinsic)), notify);
        return () => {};
      }),
    author_unwatchExtrinsic: unsubscribe,
  };
  // The older names, which polkadot.js still sends.
  return Object.assign(methods, {
    chain_subscribeNewHead: methods.chain_subscribeNewHeads,
    chain_unsubscribeNewHead: unsubscribe,
  });
}
