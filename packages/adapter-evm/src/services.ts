import type { Assets } from "./assets.js";
import type { Contract } from "./contract.js";
import type { GasMeter } from "./measure.js";
import type { Node } from "./node.js";

/** The parts of one connection. */
export interface Services {
  readonly node: Node;
  readonly chainId: bigint;
  readonly contract: Contract | undefined;
  readonly assets: Assets;
  readonly meter: GasMeter;
  readonly chargesForData: boolean;
}
