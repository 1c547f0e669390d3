import type { Node } from "./node.js";
import type { Reader } from "./read.js";
import type { Approver } from "./signer.js";

/** The parts of one connection. */
export interface Services {
  readonly node: Node;
  /** The network id that the server reports. */
  readonly network: number;
  /** How many keys sign each transaction of a multi-signed account. */
  readonly signers: number;
  readonly reader: Reader;
  readonly approver: Approver;
}
