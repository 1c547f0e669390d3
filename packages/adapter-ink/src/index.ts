import type { Adapter } from "@crosshold/core/adapter";
import { type Options, options } from "./options.js";

export type { Options as InkOptions } from "./options.js";

/** Substrate chains with `pallet-contracts`. It loads polkadot.js only when a backend connects. */
export const ink: Adapter<Options> = {
  name: "ink",
  namespace: "polkadot",
  options,
  async connect(options, context) {
    const { connect } = await import("./connection.js");
    return connect(options, context);
  },
};
