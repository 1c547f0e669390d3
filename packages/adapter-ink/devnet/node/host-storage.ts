import { compactToU8a } from "@polkadot/util";
import { blake2AsU8a } from "@polkadot/util-crypto";
import type { Heap } from "./heap.js";
import { concat, fromHex, option, optionalBytes, Reader, toHex, uint } from "./scale.js";
import { childKey, Overlay } from "./state.js";

/** The host functions through which a runtime reads and writes `outermost`. */
export function storageFunctions(heap: Heap, outermost: Overlay) {
  // The runtime nests transactions, one for each call that may fail alone.
  let state = outermost;
  const enclosing: Overlay[] = [];
  const endTransaction = () => {
    const { changes } = state;
    state = enclosing.pop() ?? outermost;
    return changes;
  };

  const main = (key: bigint) => toHex(heap.read(key));
  const child = (trie: bigint, key: bigint) => childKey(main(trie), main(key));
  const get = (key: string) => heap.spanOf(optionalBytes(state.get(key)));
  const set = (key: string, value?: Buffer) => void state.changes.set(key, value);

  function read(key: string, into: bigint, offset: number) {
    const rest = state.get(key)?.subarray(offset);
    if (rest) heap.fill(into, rest);
    return heap.spanOf(option(rest && uint(rest.length, 4)));
  }

  function clearPrefix(prefix: string, optionalLimit: bigint) {
    const limit = new Reader(heap.read(optionalLimit));
    const keys = state.keys(prefix);
    const cleared = limit.u8() ? keys.slice(0, limit.u32()) : keys;
    for (const key of cleared) set(key);
    return heap.spanOf(concat([cleared.length < keys.length ? 1 : 0], uint(cleared.length, 4)));
  }

  return {
    ext_storage_get_version_1: (key: bigint) => get(main(key)),
    ext_storage_read_version_1: (key: bigint, into: bigint, offset: number) => read(main(key), into, offset),
    ext_storage_exists_version_1: (key: bigint) => state.get(main(key)) !== undefined,
    ext_storage_set_version_1: (key: bigint, value: bigint) => set(main(key), heap.read(value)),
    ext_storage_clear_version_1: (key: bigint) => set(main(key)),
    ext_storage_clear_prefix_version_2: (prefix: bigint, limit: bigint) => clearPrefix(main(prefix), limit),
    ext_storage_append_version_1(key: bigint, item: bigint) {
      const list = new Reader(state.get(main(key)) ?? concat([0]));
      set(main(key), concat(compactToU8a(list.compact() + 1), list.take(), heap.read(item)));
    },
    ext_storage_next_key_version_1(key: bigint) {
      const after = main(key);
      const next = state.keys("0x").find((other) => other > after);
      return heap.spanOf(optionalBytes(next ? fromHex(next) : undefined));
    },

    ext_default_child_storage_get_version_1: (trie: bigint, key: bigint) => get(child(trie, key)),
    ext_default_child_storage_read_version_1: (trie: bigint, key: bigint, into: bigint, offset: number) =>
      read(child(trie, key), into, offset),
    ext_default_child_storage_set_version_1: (trie: bigint, key: bigint, value: bigint) =>
      set(child(trie, key), heap.read(value)),
    ext_default_child_storage_clear_version_1: (trie: bigint, key: bigint) => set(child(trie, key)),
    ext_default_child_storage_storage_kill_version_3: (trie: bigint, limit: bigint) =>
      clearPrefix(childKey(main(trie), ""), limit),

    ext_storage_start_transaction_version_1() {
      enclosing.push(state);
      state = new Overlay(state);
    },
    ext_storage_commit_transaction_version_1() {
      const changes = endTransaction();
      state.apply(changes);
    },
    ext_storage_rollback_transaction_version_1: () => void endTransaction(),

    // The node keeps no trie and serves no proofs, so a header's two roots are plain hashes.
    ext_storage_root_version_2() {
      const writes = [...state.changes].flatMap(([key, value]) => [Buffer.from(key), optionalBytes(value)]);
      return heap.spanOf(blake2AsU8a(Buffer.concat(writes)));
    },
    ext_trie_blake2_256_ordered_root_version_2: (items: bigint) =>
      heap.pointerTo(blake2AsU8a(heap.read(items))),
  };
}
