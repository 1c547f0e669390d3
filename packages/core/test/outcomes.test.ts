import { inspect } from "node:util";
import { expect, test } from "vitest";
import { CrossholdError, createEscrows, createSecret } from "../src/index.js";
import { failure, world } from "./world.js";

const network = (cause) => new CrossholdError("NETWORK", "No answer.", { cause });

/** Options that abort a write once it reaches `stage`. */
function abortAt(stage) {
  const controller = new AbortController();
  return {
    signal: controller.signal,
    onProgress: (progress) => progress.stage === stage && controller.abort(),
  };
}

test("a lost request is sent again as the same bytes", async () => {
  let lost = 2;
  const { buyer, terms, broadcasts } = await world({
    faults: (real) => ({
      broadcast: (signed) => (lost-- > 0 ? Promise.reject(network()) : real.broadcast(signed)),
    }),
  });
  expect((await buyer.initiate(terms)).escrow.state).toBe("created");
  expect(broadcasts).toHaveLength(3);
  expect(new Set(broadcasts).size).toBe(1);
});

test("a refusal that follows a lost reply is not believed", async () => {
  let tries = 0;
  const { chain, buyer, terms, broadcasts } = await world({
    faults: (real) => ({
      async broadcast(signed) {
        if (tries++ > 0) return { kind: "conflict" };
        await real.broadcast(signed);
        throw network();
      },
    }),
  });
  await chain.pause();
  const onProgress = ({ stage }) => stage === "broadcast" && chain.resume();
  await buyer.initiate(terms, { onProgress });
  expect(new Set(broadcasts).size).toBe(1);
  expect((await buyer.list()).escrows).toHaveLength(1);
});

test("an abort before the broadcast sends nothing", async () => {
  const { buyer, terms, broadcasts } = await world();
  expect(await failure(buyer.initiate(terms, abortAt("signed")))).toMatchObject({ code: "ABORTED" });
  expect(broadcasts).toEqual([]);
});

test("a progress hook that fails to store the intent stops the broadcast", async () => {
  const { buyer, terms, broadcasts } = await world();
  const onProgress = ({ stage }) => stage === "signed" && Promise.reject(new Error("disk full"));
  const error = await failure(buyer.initiate(terms, { onProgress }));
  expect(error).toMatchObject({ code: "ABORTED", cause: { message: "disk full" } });
  expect(broadcasts).toEqual([]);
});

test("an abort after the broadcast is an unknown outcome, which another backend can settle", async () => {
  const { chain, buyer, seller, terms } = await world();
  await chain.pause();
  const error = await failure(buyer.initiate({ ...terms, fund: true }, abortAt("broadcast")));
  expect(error.code).toBe("OUTCOME_UNKNOWN");
  await chain.resume();
  const { escrow } = await seller.settle(JSON.parse(JSON.stringify(error.pending)));
  expect(escrow).toMatchObject({ id: error.pending.id, state: "funded" });
});

test("a write that landed but cannot be read back is not reported as failed", async () => {
  const { buyer, terms } = await world({
    faults: () => ({ read: () => Promise.reject(new Error("bad reply")) }),
  });
  expect(await failure(buyer.initiate(terms))).toMatchObject({ code: "OUTCOME_UNKNOWN", transactions: [{}] });
});

test("the read back waits for a node that lags", async () => {
  let stale;
  let staleReads = 0;
  const { buyer, terms } = await world({
    faults: (real) => ({
      async read(...args) {
        if (staleReads-- <= 0) stale = await real.read(...args);
        return stale;
      },
    }),
  });
  const { escrow } = await buyer.initiate(terms);
  const onProgress = ({ stage }) => {
    if (stage === "included") staleReads = 2;
  };
  expect((await buyer.deposit(escrow.id, { onProgress })).escrow.state).toBe("funded");
});

test("a refused transaction leaves no gap before those beside it", async () => {
  let count = 0;
  const refused = { kind: "refused", error: new CrossholdError("REJECTED", "No.") };
  const { buyer, terms } = await world({
    faults: (real) => ({ broadcast: async (signed) => (++count === 3 ? refused : real.broadcast(signed)) }),
  });
  const results = await Promise.allSettled(Array.from({ length: 8 }, () => buyer.initiate(terms)));
  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(7);
});

test("two programs with one key get past each other's nonces", async () => {
  const { chain, buyer, terms } = await world();
  const other = await createEscrows(
    { backends: { main: chain.config(chain.accounts[0]) } },
    { adapters: [chain.adapter] },
  );
  const backends = [buyer, await other.backend()];
  const results = await Promise.all(Array.from({ length: 10 }, (_, n) => backends[n % 2].initiate(terms)));
  await other.close();
  expect(new Set(results.map(({ escrow }) => escrow.id)).size).toBe(10);
});

test("a quote above the cap is refused before signing", async () => {
  const { buyer, terms, broadcasts } = await world();
  const keyed = { ...terms, key: "k" };
  const { maxFee } = await buyer.estimate("initiate", keyed);
  expect(await failure(buyer.initiate(keyed, { maxFee: maxFee - 1n }))).toMatchObject({
    code: "FEE_TOO_HIGH",
  });
  expect(broadcasts).toEqual([]);
  expect((await buyer.initiate(keyed, { maxFee })).transactions).toHaveLength(1);
});

test("a node that never answers ends in a timeout, and close ends a wait", async () => {
  const { escrows, buyer } = await world({ faults: () => ({ head: () => new Promise(() => {}) }) });
  expect(await failure(buyer.head({ timeout: "10ms" }))).toMatchObject({ code: "TIMEOUT" });
  const waiting = failure(buyer.head());
  await escrows.close();
  expect(await waiting).toMatchObject({ code: "CLOSED" });
});

test("a secret that an SDK puts in its error reaches neither ours nor the log", async () => {
  const { secret, hash } = createSecret();
  const digits = secret.reveal().slice(2);
  const sdkError = Object.assign(new Error(`failed: 0x${digits.toUpperCase()}`), { payload: digits });
  const lines = [];
  const log = (...line) => lines.push(line);
  let failing = 0;
  const { buyer, terms } = await world({
    logger: { debug: log, warn: log },
    faults: (real) => ({
      async broadcast(signed) {
        if (failing === 0) return real.broadcast(signed);
        return {
          kind: "refused",
          error: new CrossholdError("REJECTED", sdkError.message, { cause: sdkError }),
        };
      },
      status: (trace) => (failing === 0 ? real.status(trace) : Promise.reject(sdkError)),
    }),
  });
  const { escrow } = await buyer.initiate({ ...terms, release: { kind: "hashlock", hash }, fund: true });
  failing = 1;
  const error = await failure(buyer.approve(escrow.id, { secret }));
  expect(error).toMatchObject({ code: "REJECTED", secretExposed: true });
  expect(inspect(lines, { depth: null })).toContain("failed: 0x[secret]");
  expect(inspect([error, lines, secret], { depth: null }).toLowerCase()).not.toContain(digits);
});

test("a progress hook that rejects with nothing does not disturb a write that was sent", async () => {
  const { buyer, terms } = await world();
  const onProgress = ({ stage }) => stage === "broadcast" && Promise.reject();
  expect((await buyer.initiate(terms, { onProgress })).escrow.state).toBe("created");
});
