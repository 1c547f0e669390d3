import type { Accounts } from "./accounts.js";
import type { Cosmos } from "./chain.js";
import type { Dialect } from "./dialect.js";
import type { Fees } from "./fees.js";
import type { Pool } from "./pool.js";
import type { Key } from "./signer.js";

/** The parts of one connection. */
export interface Services {
  readonly chain: Cosmos;
  readonly contract: string | undefined;
  readonly dialect: Dialect;
  readonly accounts: Accounts;
  readonly pool: Pool;
  readonly fees: Fees;
  readonly signer: Key | undefined;
}
