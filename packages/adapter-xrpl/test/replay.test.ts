import { on, once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { startSimulator } from "../devnet/api/server.js";

const RECORDINGS = new URL("recordings/", import.meta.url);

/** Hashes of ledgers, pages of directories, and how the recording's own server was faring. */
const IGNORED = new RegExp(
  "^((Owner|Destination|Issuer|Subject|High|Low)Node|(ledger|parent|account|transaction)_hash|close_time_human|" +
    "engine_result_message|final|seq|inLedger|ctid)$",
);

const pick = (object, ...keys) => Object.fromEntries(keys.map((key) => [key, object[key]]));

function comparable(value, key?) {
  if (Array.isArray(value)) {
    const items = value.filter(
      (item) => !Object.values(item).some((node) => node?.LedgerEntryType === "DirectoryNode"),
    );
    return items.map((item) => comparable(item));
  }
  if (typeof value !== "object" || value === null) return value;
  const fields = Object.entries(value)
    .filter(([name]) => !IGNORED.test(name) && !(key === "tx_json" && name === "ledger_index"))
    .map(([name, field]) => [name, comparable(field, name)]);
  return Object.fromEntries(
    fields.filter(([name, field]) => name !== "PreviousFields" || Object.keys(field).length),
  );
}

/** A method that is not listed has its whole reply compared. */
const PARTS = {
  server_info: ({ info }) => [info.complete_ledgers, info.network_id, { ...info.validated_ledger, hash: "" }],
  server_state: ({ state }) => [state.complete_ledgers, { ...state.validated_ledger, hash: "" }],
  ledger: ({ ledger }) => pick(ledger, "ledger_index", "close_time", "close_time_iso", "total_coins"),
  submit: (result) => pick(result, "engine_result", "engine_result_code", "applied", "tx_json"),
};

const reply = (command, { result, error, searched_all }) =>
  error ? { error, searched_all } : comparable(PARTS[command]?.(result) ?? result);

test.for(readdirSync(RECORDINGS))("answers as rippled did in %s", async (file) => {
  const simulator = await startSimulator();
  onTestFinished(simulator.stop);
  const socket = new WebSocket(simulator.url);
  await once(socket, "open");
  const messages = on(socket, "message");
  const inbox = [];
  async function next(type) {
    while (!inbox.some((message) => message.type === type))
      inbox.push(JSON.parse((await messages.next()).value[0]));
    return inbox.splice(
      inbox.findIndex((message) => message.type === type),
      1,
    )[0];
  }
  const ask = (request) => {
    socket.send(JSON.stringify(request));
    return next("response");
  };

  const lines = readFileSync(new URL(file, RECORDINGS), "utf8").trim().split("\n");
  for (const [index, step] of lines.map((line) => JSON.parse(line)).entries()) {
    const where = `line ${index + 1}: ${step.note ?? ""}`;
    if (step.close) {
      const { result } = await ask({ command: "ledger_accept", close_time: step.close.close_time });
      expect(result.ledger_current_index, where).toBe(step.close.ledger_index + 1);
    } else if (step.stream) {
      expect(await next(step.stream.type).then(comparable), where).toMatchObject(comparable(step.stream));
    } else {
      const { command } = step.request;
      expect(reply(command, await ask(step.request)), where).toEqual(reply(command, step));
    }
  }
});
