import { TxMsgData } from "cosmjs-types/cosmos/base/abci/v1beta1/abci";
import { AuthInfo, Fee, type SignerInfo, TxBody, TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { ante } from "./ante.js";
import { type Context, type Event, emit } from "./context.js";
import { ChainError, textOf, within } from "./errors.js";
import { GasMeter, OutOfGas } from "./gas.js";
import { decodeMessage, type Message } from "./messages.js";

/** `check` admits to the mempool, and runs no message. It alone verifies signatures: all that is delivered has passed it. */
export type Mode = "check" | "simulate" | "deliver";

export interface Transaction {
  readonly size: number;
  readonly raw: TxRaw;
  readonly body: TxBody;
  readonly fee: Fee;
  readonly signerInfos: readonly SignerInfo[];
  readonly messages: readonly Message[];
}

export interface TxResult {
  readonly code: number;
  readonly codespace: string;
  readonly log: string;
  readonly data: Uint8Array;
  readonly events: readonly Event[];
  readonly gasWanted: number;
  readonly gasUsed: number;
}

const SIMULATION_GAS = 100_000_000;

function decode(bytes: Uint8Array): Transaction {
  try {
    const raw = TxRaw.decode(bytes);
    const body = TxBody.decode(raw.bodyBytes);
    const { fee = Fee.fromPartial({}), signerInfos } = AuthInfo.decode(raw.authInfoBytes);
    return { size: bytes.length, raw, body, fee, signerInfos, messages: body.messages.map(decodeMessage) };
  } catch (error) {
    throw error instanceof ChainError ? error : new ChainError("txDecode", textOf(error));
  }
}

/** Runs a transaction. If a message fails, the fee and the sequence are spent and nothing else is changed. */
export function runTransaction(
  block: Omit<Context, "gas" | "events">,
  bytes: Uint8Array,
  mode: Mode,
): TxResult {
  let gas = new GasMeter(0);
  let events: Event[] = [];
  const result = (rest: Partial<TxResult>): TxResult => ({
    code: 0,
    codespace: "",
    log: "[]",
    data: new Uint8Array(),
    events,
    gasWanted: gas.limit,
    gasUsed: gas.used,
    ...rest,
  });
  try {
    const tx = decode(bytes);
    if (!tx.messages.length) throw new ChainError("invalidRequest", "must contain at least one message");
    for (const message of tx.messages) message.validate();
    if (tx.fee.gasLimit > Number.MAX_SAFE_INTEGER)
      throw new ChainError("invalidRequest", "invalid gas supplied");
    gas = new GasMeter(mode === "simulate" ? SIMULATION_GAS : Number(tx.fee.gasLimit));
    events = block.state.atomically((state) => {
      const ctx = { ...block, state, gas, events: [] };
      ante(ctx, tx, mode);
      return ctx.events;
    });
    if (mode === "check") return result({});
    const outcomes = block.state.atomically((state) =>
      tx.messages.map((message, i) =>
        within(`failed to execute message; message index: ${i}`, () =>
          runMessage({ ...block, state, gas, events: [] }, message),
        ),
      ),
    );
    return result({
      data: TxMsgData.encode({ data: [], msgResponses: outcomes.map(({ response }) => response) }).finish(),
      log: JSON.stringify(outcomes.map((outcome, i) => ({ msg_index: i, events: outcome.events }))),
      events: [...events, ...outcomes.flatMap((outcome) => outcome.events)],
    });
  } catch (thrown) {
    const error =
      thrown instanceof OutOfGas
        ? new ChainError(
            "outOfGas",
            `out of gas in location: ${thrown.message}; gasWanted: ${gas.limit}, gasUsed: ${gas.used}`,
          )
        : thrown;
    if (error instanceof ChainError)
      return result({ code: error.code, codespace: error.codespace, log: error.message });
    return result({ code: 111_222, codespace: "undefined", log: `recovered: ${textOf(error)}: panic` });
  }
}

function runMessage(ctx: Context, message: Message) {
  const { typeUrl } = message;
  emit(ctx, "message", { action: typeUrl, sender: message.signer(), module: typeUrl.split(".")[1] ?? "" });
  return { response: { typeUrl: `${typeUrl}Response`, value: message.run(ctx) }, events: ctx.events };
}
