import { once } from "node:events";
import type { AddressInfo } from "node:net";
import * as v from "valibot";
import { WebSocketServer } from "ws";
import { Ledger } from "../ledger/ledger.js";
import { NotImplemented } from "../rules/transaction.js";
import * as accounts from "./accounts.js";
import * as history from "./history.js";
import { ledger_entry } from "./ledger-entry.js";
import * as ledgers from "./ledgers.js";
import { ApiError, field, type Method, type Request } from "./request.js";
import * as status from "./status.js";
import * as submit from "./submit.js";
import { Subscription } from "./subscription.js";

const MAX_REQUEST_BYTES = 1_000_000;
const METHODS = new Map<string, Method>(
  [accounts, history, ledgers, status, submit, { ledger_entry }].flatMap((group) => Object.entries(group)),
);

/** A simulated ledger that is listening. */
export interface Simulator {
  readonly url: string;
  /** Sets what the open ledger asks of a plain transaction, in drops. One that pays less waits in the queue. */
  setOpenFee(drops: number): void;
  stop(): Promise<void>;
}

/** Starts a ledger at genesis on 127.0.0.1. Like a standalone rippled, it closes only on `ledger_accept`. */
export async function startSimulator({ port = 0, networkId = 0 } = {}): Promise<Simulator> {
  const ledger = new Ledger(networkId);
  const server = new WebSocketServer({ host: "127.0.0.1", port, maxPayload: MAX_REQUEST_BYTES });
  const subscriptions = new Set<Subscription>();
  ledger.on("proposed", (submission, result) => {
    for (const subscription of subscriptions) subscription.proposed(submission, result);
  });
  ledger.on("closed", (closed) => {
    for (const subscription of subscriptions) subscription.closed(closed);
  });
  server.on("connection", (socket) => {
    const subscription = new Subscription(ledger, (message) => socket.send(JSON.stringify(message)));
    subscriptions.add(subscription);
    socket.on("message", (data) => subscription.send(answer(String(data), subscription)));
    socket.on("error", () => socket.terminate());
    socket.on("close", () => subscriptions.delete(subscription));
  });
  await once(server, "listening");
  return {
    url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`,
    setOpenFee: (drops) => ledger.setOpenFee(drops),
    stop() {
      for (const socket of server.clients) socket.terminate();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}

function answer(text: string, subscription: Subscription): object {
  let request: Request;
  try {
    request = v.parse(v.looseObject({}), JSON.parse(text));
  } catch {
    return { type: "error", error: "jsonInvalid" };
  }
  const envelope = { id: request.id, type: "response", api_version: 2 };
  try {
    return { ...envelope, status: "success", result: run(request, subscription) };
  } catch (cause) {
    const { error, extra } =
      cause instanceof ApiError
        ? cause
        : { error: cause instanceof NotImplemented ? "notImpl" : "internal", extra: {} };
    return {
      ...envelope,
      ...extra,
      status: "error",
      error,
      error_message: cause instanceof Error ? cause.message : error,
      request,
    };
  }
}

function run(request: Request, subscription: Subscription): object {
  const command = field(request, "command", v.string());
  if ((request.api_version ?? 2) !== 2)
    throw new ApiError("invalid_API_version", "This simulator speaks version 2 only.");
  if (request.binary) throw new NotImplemented("A binary reply");
  if (command === "subscribe" || command === "unsubscribe")
    return subscription.change(request, command === "subscribe");
  const method = METHODS.get(command);
  if (!method)
    throw new ApiError("unknownCmd", "The method is unknown, or is not implemented by this simulator.");
  return method(request, subscription.ledger);
}
