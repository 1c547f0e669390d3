export { openStore } from "./open-store.js";
export type { Candidate, Store } from "./store.js";
