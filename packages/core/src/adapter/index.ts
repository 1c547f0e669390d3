export { nodeUrl, optionsSchema, secretSource } from "../config/fields.js";
export { Faults, isRecord } from "../input/faults.js";
export { NATIVE } from "../model/asset.js";
export { FULL_CAPABILITIES } from "../model/capabilities.js";
export type { EscrowRecord } from "../model/escrow.js";
export { type Effects, execute, hashTerms, type Instruction } from "../model/execute.js";
export { type Action, open, type Transfer, type Transition, transition } from "../model/machine.js";
export type { Units } from "../model/quote.js";
export { quoted } from "../model/quoted.js";
export { type RefusalCode, refusal } from "../model/refusal.js";
export { formatTime } from "../model/time.js";
export type { Trace } from "../model/transaction.js";
export { guardLogger } from "../runtime/guard-logger.js";
export type { Adapter, AdapterContext } from "./adapter.js";
export { checkChain, closingOnFailure, deployed } from "./connecting.js";
export type {
  ChainEvent,
  Connection,
  Delivery,
  Inclusion,
  Operation,
  Plan,
  Priced,
  ReadOptions,
  Signed,
  Signer,
  Status,
  Step,
  Target,
  Unsigned,
} from "./connection.js";
export { checkCursor } from "./cursor.js";
export { deadEnd } from "./dead-end.js";
export { blockTimeOf, type Devnet, type DevnetAccount, type DevnetOptions } from "./devnet.js";
export { type Extension, extensionOf, type OwnOperation, type Scope } from "./extension.js";
export { CREDIT_WARNING, creditsOf, type Funds, formatFunds } from "./funds.js";
export { findBlock, unlessPruned } from "./history.js";
export { planInstruction } from "./instruction.js";
export { Recent } from "./recent.js";
