import { Console } from "node:console";
import { Writable } from "node:stream";
import { expect, test } from "vitest";
import { CrossholdError, createEscrows } from "../src/index.js";
import { failure, world } from "./world.js";

const STAGES = ["checking", "quoted", "signed", "broadcast", "included"];
const LEVELS = ["debug", "info", "warn", "error"];
const loggerOf = (write) => Object.fromEntries(LEVELS.map((level) => [level, write]));

/** Like pino, it needs its `this`. */
class Recorder {
  entries = [];
  debug(fields, message) {
    this.entries.push({ level: "debug", message, ...fields });
  }
  info(fields, message) {
    this.entries.push({ level: "info", message, ...fields });
  }
  warn(fields, message) {
    this.entries.push({ level: "warn", message, ...fields });
  }
  error(fields, message) {
    this.entries.push({ level: "error", message, ...fields });
  }
}

async function stagesOf(write) {
  const stages = [];
  await write({ onProgress: ({ stage }) => void stages.push(stage) });
  return stages;
}

test("a logger is told each stage of a write, and how it ended", async () => {
  const logger = new Recorder();
  const { buyer, terms } = await world({ logger });
  const { id } = (await buyer.initiate(terms)).escrow;
  logger.entries = [];
  const [{ hash, fee }] = (await buyer.deposit(id)).transactions;
  expect(logger.entries.map(({ message }) => message)).toEqual([...STAGES, "confirmed"]);
  expect(logger.entries.at(-1)).toMatchObject({
    level: "info",
    backend: "buyer",
    verb: "deposit",
    id,
    hash,
    fee: `${fee}`,
  });

  await failure(buyer.deposit(id));
  expect(logger.entries.at(-1)).toMatchObject({ message: "failed", code: "INVALID_STATE" });
});

test("a logger is told of each retry, with its cause", async () => {
  const failingOnce = (real, method) => {
    let calls = 0;
    return (...args) =>
      calls++ === 0 ? Promise.reject(new CrossholdError("NETWORK", `no ${method}`)) : real[method](...args);
  };
  const faults = (real) => ({
    nextNonce: failingOnce(real, "nextNonce"),
    broadcast: failingOnce(real, "broadcast"),
  });
  const logger = new Recorder();
  const { buyer, terms } = await world({ logger, faults });
  await buyer.initiate(terms);
  const warnings = logger.entries.filter(({ level }) => level === "warn");
  expect(warnings.map(({ cause }) => cause)).toEqual(["no nextNonce", "no broadcast"]);
});

test("the console is a logger", async () => {
  let printed = "";
  const stream = new Writable({
    write(chunk, _encoding, done) {
      printed += chunk;
      done();
    },
  });
  const { buyer, terms } = await world({ logger: new Console(stream) });
  const { transactions } = await buyer.initiate(terms);
  expect(printed).toContain(transactions[0].hash);
});

// Vitest fails the run on a rejection that nobody handles, as Node would end the process.
test.each([
  ["throws", () => JSON.parse("")],
  ["rejects", () => Promise.reject(new Error("disk full"))],
  ["never returns", () => new Promise(() => {})],
])("a logger that %s stops no write", async (_name, write) => {
  const { buyer, terms } = await world({ logger: loggerOf(write) });
  expect((await buyer.initiate({ ...terms, fund: true })).escrow.state).toBe("funded");
});

test.each([console.log, { log() {} }, "debug"])("what is no logger is refused: %#", async (logger) => {
  await expect(createEscrows({}, { adapters: [], logger })).rejects.toThrow(/A logger has the methods/);
});

test("a verb and a deployment report every stage", async () => {
  const { buyer, terms } = await world();
  expect(await stagesOf((options) => buyer.initiate(terms, options))).toEqual(STAGES);
  expect(await stagesOf((options) => buyer.deploy(options))).toEqual(STAGES);
});

test("a transaction that was signed elsewhere reports every stage but its quote", async () => {
  const { chain, buyer, terms } = await world();
  const prepared = await buyer.prepare("initiate", terms);
  const signed = chain.sign(prepared.transactions[0].unsigned, chain.accounts[0]);
  expect(await stagesOf((options) => buyer.submit(prepared, signed, options))).toEqual(
    STAGES.toSpliced(1, 1),
  );
});

test("settle reports the stage that is left, and the log holds what it needs", async () => {
  const logger = new Recorder();
  const { chain, buyer, terms } = await world({ logger });
  const stop = new AbortController();
  const onProgress = ({ stage }) => void (stage === "broadcast" && stop.abort());
  chain.pause();
  await failure(buyer.initiate(terms, { signal: stop.signal, onProgress }));
  const { level, message, pending } = logger.entries.at(-1);
  expect([level, message]).toEqual(["error", "outcome unknown"]);
  chain.resume();
  expect(await stagesOf((options) => buyer.settle(pending, options))).toEqual(["included"]);
});
