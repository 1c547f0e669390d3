import * as v from "valibot";
import type { Adapter, AdapterContext } from "../adapter/adapter.js";
import { optionsSchema } from "../config/fields.js";
import { CrossholdError } from "../errors.js";
import { toHex32 } from "../model/secret.js";
import { MemoryConnection } from "./connection.js";
import type { Ledger } from "./ledger/ledger.js";
import { isAddress } from "./ledger/wire.js";

const NOT_A_CONTRACT = 'Give a contract\'s address: "mem" and 40 hex digits.';

const options = optionsSchema({
  contract: v.optional(
    v.pipe(v.string(NOT_A_CONTRACT), v.trim(), v.toLowerCase(), v.check(isAddress, NOT_A_CONTRACT)),
  ),
});

/** The adapter for one ledger. A real adapter finds its node by a `url` among its options instead. */
export function memoryAdapter(ledger: Ledger): Adapter<v.InferOutput<typeof options>> {
  return {
    name: "memory",
    namespace: "memory",
    options,
    async connect({ contract }, { signer }) {
      if (contract && !ledger.state.contracts.has(contract)) {
        throw new CrossholdError(
          "WRONG_CONTRACT",
          "This chain has no escrow contract at that address. Use the config of the chain that the adapter is from.",
        );
      }
      return new MemoryConnection(ledger, contract, signer && keyOf(signer));
    },
  };
}

function keyOf(signer: NonNullable<AdapterContext["signer"]>): string {
  const key = signer.kind === "key" ? toHex32(signer.key.reveal()) : undefined;
  if (key) return key;
  throw new CrossholdError(
    "INVALID_CONFIG",
    "A memory chain's signer is a key of 64 hex digits. Take one from its `accounts`.",
  );
}
