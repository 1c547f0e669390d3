export { createMemoryChain, type MemoryChain, type MemoryChainOptions } from "./chain.js";
