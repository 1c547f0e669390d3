export { bytesFinder } from "./encodings.js";
export type { Fault, Injection, Traffic } from "./faults.js";
export { type FaultProxy, startProxy } from "./proxy.js";
