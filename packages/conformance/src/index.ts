export { describeConformance } from "./describe-conformance.js";
export type { BlockedPayee, ConformanceOptions } from "./options.js";
