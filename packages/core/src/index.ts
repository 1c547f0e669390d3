export type {
  Backend,
  Balance,
  BalanceOptions,
  Deployment,
  EstimateOptions,
  ListOptions,
  Outcome,
  Page,
  PartyWatch,
  PrepareOptions,
  Progress,
  Proof,
  QueryOptions,
  Result,
  Split,
  SubmitOptions,
  VerbArguments,
  WaitOptions,
  WatchOptions,
  WriteOptions,
} from "./backend.js";
export type { BackendConfig, Config, SecretSource } from "./config/config.js";
export { CrossholdError, type ErrorCode, type ErrorDetails, type Issue, isCrossholdError } from "./errors.js";
export { createEscrows, type Escrows, type EscrowsOptions } from "./escrows.js";
export { type AmountInput, formatAmount, parseAmount } from "./model/amount.js";
export { type Asset, type AssetInfo, type AssetInput, type Currency, formatAsset } from "./model/asset.js";
export type { Capabilities, Gap } from "./model/capabilities.js";
export type {
  Credit,
  Dispute,
  Escrow,
  EscrowEvent,
  EscrowVerb,
  EventType,
  Head,
  Party,
  Role,
  Ruling,
  State,
  Verb,
} from "./model/escrow.js";
export { type EscrowId, parseId } from "./model/id.js";
export { LIMITS } from "./model/limits.js";
export type { Cost, Deposit, Forecast, Purpose, Quote } from "./model/quote.js";
export { createSecret, hashSecret, Secret } from "./model/secret.js";
export {
  ANYONE,
  type Arbitration,
  type ArbitrationInput,
  type Release,
  type ReleaseInput,
  type Terms,
  type TermsInput,
} from "./model/terms.js";
export { type DurationInput, parseDuration, parseTime, type TimeInput } from "./model/time.js";
export type { Json, Pending, Prepared, Transaction } from "./model/transaction.js";
export { ADAPTERS, CLOCK, type Clock, LOGGER, type Logger } from "./tokens.js";
