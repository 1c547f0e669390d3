import type { Adapter } from "@crosshold/core/adapter";
import { type Options, options } from "./options.js";

export type { Options as CosmWasmOptions } from "./options.js";

/** Cosmos chains with CosmWasm. It loads CosmJS only when a backend connects. */
export const cosmwasm: Adapter<Options> = {
  name: "cosmwasm",
  namespace: "cosmos",
  options,
  async connect(options, context) {
    const { connect } = await import("./connection.js");
    return connect(options, context);
  },
};
