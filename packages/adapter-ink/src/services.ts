import type { Assets } from "./assets.js";
import type { Substrate } from "./chain.js";
import type { Dialect } from "./dialect.js";
import type { Fees } from "./fees.js";
import type { Key } from "./signer.js";

/** The parts of one connection. */
export interface Services {
  readonly chain: Substrate;
  readonly dialect: Dialect;
  readonly assets: Assets;
  readonly fees: Fees;
  readonly signer: Key | undefined;
}
