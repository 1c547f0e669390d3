import type { Adapter } from "@crosshold/core/adapter";
import { type Options, options } from "./options.js";

export type { Options as EvmOptions } from "./options.js";

/** Ethereum and other EVM chains. It loads ethers only when a backend connects. */
export const evm: Adapter<Options> = {
  name: "evm",
  namespace: "eip155",
  options,
  async connect(options, context) {
    const { connect } = await import("./connection.js");
    return connect(options, context);
  },
};
