import type { Adapter } from "@crosshold/core/adapter";
import { type Options, options } from "./options.js";

export { escrowId } from "./id.js";
export type { Options as XrplOptions } from "./options.js";

/** The XRP Ledger's native escrow. It loads xrpl.js only when a backend connects. */
export const xrpl: Adapter<Options> = {
  name: "xrpl",
  namespace: "xrpl",
  options,
  async connect(options, context) {
    const { connect } = await import("./connection.js");
    return connect(options, context);
  },
};
