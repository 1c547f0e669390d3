const REGISTERED = {
  txDecode: ["sdk", 2, "tx parse error"],
  unauthorized: ["sdk", 4, "unauthorized"],
  insufficientFunds: ["sdk", 5, "insufficient funds"],
  unknownRequest: ["sdk", 6, "unknown request"],
  invalidAddress: ["sdk", 7, "invalid address"],
  invalidPubKey: ["sdk", 8, "invalid pubkey"],
  unknownAddress: ["sdk", 9, "unknown address"],
  invalidCoins: ["sdk", 10, "invalid coins"],
  outOfGas: ["sdk", 11, "out of gas"],
  memoTooLarge: ["sdk", 12, "memo too large"],
  insufficientFee: ["sdk", 13, "insufficient fee"],
  noSignatures: ["sdk", 15, "no signatures supplied"],
  invalidRequest: ["sdk", 18, "invalid request"],
  keyNotFound: ["sdk", 22, "key not found"],
  invalidHeight: ["sdk", 26, "invalid height"],
  timeoutHeight: ["sdk", 30, "tx timeout height"],
  wrongSequence: ["sdk", 32, "incorrect account sequence"],
  invalidGasLimit: ["sdk", 41, "invalid gas limit"],
  createFailed: ["wasm", 2, "create wasm contract failed"],
  accountExists: ["wasm", 3, "contract account already exists"],
  instantiateFailed: ["wasm", 4, "instantiate wasm contract failed"],
  executeFailed: ["wasm", 5, "execute wasm contract failed"],
  queryFailed: ["wasm", 9, "query wasm contract failed"],
  invalidMsg: ["wasm", 10, "invalid CosmosMsg from the contract"],
  empty: ["wasm", 12, "empty"],
  invalid: ["wasm", 14, "invalid"],
  duplicate: ["wasm", 15, "duplicate"],
  unknownMsg: ["wasm", 20, "unknown message from the contract"],
  invalidEvent: ["wasm", 21, "invalid event"],
  noSuchContract: ["wasm", 22, "no such contract"],
  queryStack: ["wasm", 27, "max query stack size exceeded"],
  noSuchCode: ["wasm", 28, "no such code"],
} as const;

/** An error that the Cosmos SDK or wasmd has registered. */
export type Kind = keyof typeof REGISTERED;

/** A refusal by the chain. Its text is built as Go builds it, from the outermost context inwards. */
export class ChainError extends Error {
  readonly kind: Kind | undefined;
  readonly codespace: string;
  readonly code: number;

  /** With no `kind` it is an error that no module has registered. */
  constructor(kind: Kind | undefined, detail?: string) {
    const [codespace, code, text] = kind ? REGISTERED[kind] : ["undefined", 1];
    super([detail, text].filter((part) => part !== undefined).join(": "));
    this.kind = kind;
    this.codespace = codespace;
    this.code = code;
  }

  /** All that a contract is told, since the text may differ between nodes. */
  get redacted(): string {
    return `codespace: ${this.codespace}, code: ${this.code}`;
  }
}

/** Runs `work`, and puts `context` before the text of its refusal. */
export function within<T>(context: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof ChainError) error.message = `${context}: ${error.message}`;
    throw error;
  }
}

/** The text of anything thrown. */
export const textOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
