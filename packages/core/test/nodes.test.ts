import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { extensionOf, nodeUrl, optionsSchema, refusal } from "../src/adapter/index.js";
import { CrossholdError, createEscrows, LIMITS } from "../src/index.js";
import { createMemoryChain } from "../src/memory/index.js";
import { rateLimited } from "../src/nodes/setback.js";
import { failure } from "./world.js";

afterEach(() => vi.useRealTimers());

const down = (words = "") => Promise.reject(new CrossholdError("NETWORK", `The node is down. ${words}`));
const silent = () => new Promise((resolve) => setTimeout(resolve, 8_000)).then(() => down());
const REMOTE = ["head", "read", "status", "broadcast", "dryRun", "nextNonce", "balance", "list", "events"];

/** Nodes of one memory chain. A node's `fault(method, real)` stands in for each call, `connect` included. */
async function cluster(count, fields = {}) {
  const chain = createMemoryChain({ clock: "manual" });
  const nodes = Array.from({ length: count }, (_, index) => ({
    url: `http://127.0.0.1/${index}/api-key-number-${index}`,
    calls: [],
    open: 0,
    listeners: 0,
  }));
  const adapter = {
    ...chain.adapter,
    options: optionsSchema({ url: nodeUrl }),
    async connect({ url }, context) {
      const node = nodes.find((each) => each.url === url);
      const through = async (method, real) => {
        node.calls.push(method);
        return node.fault ? node.fault(method, real) : real();
      };
      const real = await through("connect", () => chain.adapter.connect({ contract }, context));
      node.open++;
      const own = {
        ...Object.fromEntries(
          REMOTE.map((name) => [name, (...args) => through(name, () => real[name](...args))]),
        ),
        chain: node.chain ?? real.chain,
        extension: { where: () => through("extension", () => url) },
        onBlock() {
          node.listeners++;
          return () => node.listeners--;
        },
        close: async () => node.open--,
        ...node.own?.(real, through),
      };
      const bound = (member) => (typeof member === "function" ? member.bind(real) : member);
      return new Proxy(real, { get: (_, name) => own[name] ?? bound(real[name]) });
    },
  };
  const { contract, ...config } = chain.config(chain.accounts[0]);
  const log = [];
  const write = (entry, message) => log.push({ ...entry, message });
  const escrows = await createEscrows(
    { backends: { main: { ...config, url: nodes.map(({ url }) => url), ...fields } } },
    { adapters: [adapter], logger: { debug() {}, info() {}, warn: write, error: write } },
  );
  onTestFinished(() => escrows.close().then(() => chain.stop()));
  const terms = { seller: chain.accounts[1].address, amount: "1", expiresAt: (await chain.time()) + 3_600 };
  return { escrows, nodes, terms, log };
}

/** How work ends on a fake clock, and after how many milliseconds. */
async function timed(work) {
  vi.useFakeTimers();
  const start = Date.now();
  let ended;
  const end = (outcome) => (ended = { outcome, took: Date.now() - start });
  work().then(end, end);
  while (!ended) await vi.advanceTimersByTimeAsync(50);
  return ended;
}

/** A funded escrow, and a fault that makes a node answer as it did before the deposit. */
async function funded({ escrows, nodes, terms }) {
  const backend = await escrows.backend();
  const { id } = (await backend.initiate(terms)).escrow;
  const old = {};
  nodes[0].fault = async (method, real) => (old[method] = await real());
  await backend.query(id);
  old.head = old.read.head;
  nodes[0].fault = undefined;
  await backend.deposit(id);
  return { backend, id, old, stale: (method, real) => old[method] ?? real() };
}

describe("a list of urls", () => {
  test.each([
    [[], ["url"]],
    [Array.from({ length: LIMITS.urls + 1 }, (_, index) => `http://127.0.0.1/${index}`), ["url"]],
    [
      ["http://127.0.0.1", "ftp://api-key-0123456789", 7, "http://127.0.0.1"],
      ["url.1", "url.2", "url.3"],
    ],
  ])("is refused, by place: %j", async (url, paths) => {
    const error = await failure(cluster(0, { url }));
    expect(error.issues.map(({ path }) => path)).toEqual(paths.map((path) => `backends.main.${path}`));
    expect(error.message).not.toContain("api-key");
  });

  test("reports another field's fault once", async () => {
    expect((await failure(cluster(3, { typo: 1 }))).issues).toHaveLength(1);
  });

  test("costs no request while the first node is sound", async () => {
    const [alone, listed] = [await cluster(1), await cluster(3)];
    for (const { escrows, terms } of [alone, listed]) await (await escrows.backend()).initiate(terms);
    expect(listed.nodes.map(({ calls }) => calls)).toEqual([alone.nodes[0].calls, [], []]);
  });

  test("keeps every node's API key out of errors and logs", async () => {
    const { escrows, nodes, log } = await cluster(3);
    for (const node of nodes) node.fault = () => down(nodes.map(({ url }) => url.split("/").at(-1)).join());
    const { outcome } = await timed(() => escrows.backend());
    expect(outcome.message).toContain("[secret],[secret],[secret]");
    expect(log).toContainEqual(expect.objectContaining({ node: "url.2" }));
    expect(JSON.stringify(log)).not.toContain("api-key");
  });
});

describe("failing over", () => {
  test("calls that fail together move to the next node, stay there, and close every node", async () => {
    const { escrows, nodes } = await cluster(3);
    const backend = await escrows.backend();
    nodes[0].fault = () => down();
    await Promise.all([backend.balance(), backend.balance(), backend.balance()]);
    nodes[0].fault = undefined;
    await backend.balance();
    expect(nodes[1].calls).toEqual(["connect", "head", "balance", "balance", "balance", "balance"]);
    expect(nodes[2].calls).toEqual([]);
    await escrows.close();
    expect(nodes.map(({ open }) => open)).toEqual([0, 0, 0]);
  });

  test("a refusal by the second node is not believed after the first lost its reply", async () => {
    const { escrows, nodes, terms } = await cluster(2);
    const error = new CrossholdError("REJECTED", "No.");
    let looks = 0;
    nodes[0].fault = (method, real) => (method === "broadcast" ? real().then(() => down()) : real());
    nodes[1].fault = (method, real) => {
      if (method === "status" && looks++ < 3) return { kind: "pending" };
      return method === "broadcast" ? { kind: "refused", error } : real();
    };
    const { transactions } = await (await escrows.backend()).initiate(terms);
    expect(transactions).toHaveLength(1);
    expect(nodes.map(({ calls }) => calls.filter((call) => call === "broadcast").length)).toEqual([1, 1]);
  });

  test("a node that takes a transaction and never passes it on is left", async () => {
    const { escrows, nodes, terms } = await cluster(2, { timeout: "5m", pollInterval: "1s" });
    nodes[0].fault = (method, real) => (method === "broadcast" ? { kind: "accepted" } : real());
    const backend = await escrows.backend();
    expect((await timed(() => backend.initiate(terms))).outcome.escrow.state).toBe("created");
  });

  test("an adapter's own reads, and a watch's subscription, move too", async () => {
    const { escrows, nodes, terms } = await cluster(2);
    const backend = await escrows.backend();
    const { id } = (await backend.initiate(terms)).escrow;
    const events = backend.watch(id)[Symbol.asyncIterator]();
    await events.next();
    const next = events.next();
    const { own, read } = extensionOf(backend);
    await vi.waitFor(() => expect(nodes[0].listeners).toBe(1));
    nodes[0].fault = () => down();
    expect(await read((scope) => scope.ask(() => own.where()))).toBe(nodes[1].url);
    expect(nodes.map(({ listeners }) => listeners)).toEqual([0, 1]);
    await backend.deposit(id);
    expect((await next).value.type).toBe("funded");
  });

  test.each([{}, { chain: undefined }])("a node on another chain is never used: %o", async (fields) => {
    const { escrows, nodes, log } = await cluster(3, fields);
    nodes[1].chain = "memory:other";
    const backend = await escrows.backend();
    nodes[0].fault = () => down();
    await backend.balance();
    nodes[2].fault = () => down();
    expect((await timed(() => backend.balance())).outcome.code).toBe("NETWORK");
    expect(nodes[1]).toMatchObject({ calls: ["connect"], open: 0 });
    expect(log.filter(({ message }) => /wrong chain/.test(message))).toMatchObject([{ node: "url.1" }]);
  });

  test("with every node on another chain, the error is WRONG_CHAIN", async () => {
    const { escrows } = await cluster(2, { chain: "memory:other" });
    expect((await failure(escrows.backend())).code).toBe("WRONG_CHAIN");
  });

  test("the last node is found behind silent ones", async () => {
    const { escrows, nodes } = await cluster(LIMITS.urls);
    const backend = await escrows.backend();
    for (const node of nodes.slice(0, -1)) node.fault = silent;
    const { outcome, took } = await timed(() => backend.balance());
    expect(outcome.amount).toBeGreaterThan(0n);
    expect(took).toBeLessThan(12_000);
  });

  test.each([1, 2, LIMITS.urls])("%i silent nodes give NETWORK within 30 s", async (count) => {
    const [warm, cold] = [await cluster(count), await cluster(count)];
    const backend = await warm.escrows.backend();
    for (const node of [...warm.nodes, ...cold.nodes]) node.fault = silent;
    for (const work of [() => backend.initiate(warm.terms), () => cold.escrows.backend()]) {
      const { outcome, took } = await timed(work);
      expect(outcome.code).toBe("NETWORK");
      expect(took).toBeLessThan(30_000);
    }
  });
});

describe("a key that the chain does not enforce", () => {
  const searching = (find) => (real, through) => ({
    capabilities: { ...real.capabilities, idempotency: "best-effort" },
    locate: (terms) => through("locate", () => find(real, terms)),
  });

  test("is looked for on the node that gave the nonce", async () => {
    const { escrows, nodes, terms } = await cluster(2);
    for (const node of nodes) node.own = searching(() => undefined);
    const backend = await escrows.backend();
    nodes[0].fault = (method, real) => (method === "nextNonce" ? real() : down());
    await backend.initiate({ ...terms, key: "order 1" });
    const order = nodes[1].calls.filter((call) => ["nextNonce", "locate", "broadcast"].includes(call));
    expect(order.slice(-3)).toEqual(["nextNonce", "locate", "broadcast"]);
  });

  test("is looked for again if the only url failed after giving the nonce", async () => {
    const { escrows, nodes, terms } = await cluster(1);
    let [found, looks] = [undefined, 0];
    // The url leads to a replica that lacks the escrow for one look after the failure.
    const look = (real, terms) => (looks++ === 0 ? down() : looks > 2 ? real.locate(terms) : undefined);
    nodes[0].own = searching((real, terms) => found && look(real, terms));
    const backend = await escrows.backend();
    const keyed = { ...terms, key: "order 1" };
    found = (await backend.initiate(keyed)).escrow;
    nodes[0].fault = (method, real) => (method === "dryRun" ? cost : real());
    const cost = {
      fee: 1n,
      maxFee: 1n,
      deposits: [],
      units: { gasLimit: 1n },
      simulated: true,
      warnings: [],
    };
    expect(await backend.initiate(keyed)).toMatchObject({ escrow: { id: found.id }, transactions: [] });
  });

  test("is not used again because a replica lacks the escrow that was found", async () => {
    const { escrows, nodes, terms } = await cluster(1);
    let found;
    nodes[0].own = searching((real, terms) => found && real.locate(terms));
    const backend = await escrows.backend();
    const keyed = { ...terms, key: "order 1" };
    found = (await backend.initiate(keyed)).escrow;
    let reads = 0;
    nodes[0].fault = async (method, real) => {
      // Such a chain would take a second one.
      if (method === "dryRun") throw new CrossholdError("REJECTED", "A second escrow was planned.");
      return method === "read" && reads++ < 2 ? { head: (await real()).head } : real();
    };
    expect(await backend.initiate(keyed)).toMatchObject({ escrow: { id: found.id }, transactions: [] });
  });
});

describe("a rate limit", () => {
  test("is waited out on the only node", async () => {
    const { escrows, nodes } = await cluster(1);
    nodes[0].fault = (_, real) =>
      nodes[0].calls.length > 1 ? real() : Promise.reject(rateLimited("HTTP 429", 5_000));
    const { outcome, took } = await timed(() => escrows.backend());
    expect(outcome.name).toBe("main");
    expect(took).toBeGreaterThanOrEqual(5_000);
  });

  test("too long to wait out is reported, and holds for the next attempt to connect", async () => {
    const { escrows, nodes } = await cluster(1);
    nodes[0].fault = () => Promise.reject(rateLimited("HTTP 429", 60_000));
    for (const _ of [1, 2]) expect((await failure(escrows.backend())).message).toMatch(/again in \d+ s/);
    expect(nodes[0].calls).toEqual(["connect"]);
  });

  test("sends calls to another node, and none to the one that asked", async () => {
    const { escrows, nodes } = await cluster(2);
    const backend = await escrows.backend();
    nodes[0].fault = () => Promise.reject(rateLimited("HTTP 429", 60_000));
    await backend.balance();
    nodes[1].fault = () => down();
    expect((await timed(() => backend.balance())).outcome.code).toBe("NETWORK");
    expect(nodes[0].calls).toEqual(["connect", "balance"]);
  });
});

describe("a node that lags", () => {
  test.each(["older", "missing"])("behind one url is asked again if its escrow is %s", async (how) => {
    const made = await cluster(1);
    const { backend, id, old } = await funded(made);
    const lagging = how === "older" ? old.read : { head: old.head };
    for (const look of [() => backend.query(id), async () => (await backend.list()).escrows[0]]) {
      let reads = 0;
      made.nodes[0].fault = (method, real) => (method === "read" && reads++ < 2 ? lagging : real());
      expect((await timed(look)).outcome.state).toBe("funded");
    }
  });

  test("gives NETWORK if it never catches up, but may have an older final block", async () => {
    const made = await cluster(1);
    const { backend, id, stale } = await funded(made);
    made.nodes[0].fault = stale;
    expect((await timed(() => backend.query(id))).outcome).toMatchObject({
      code: "NETWORK",
      message: expect.stringContaining("lags"),
    });
    expect((await backend.query(id, { final: true })).state).toBe("created");
  });

  test("is left, and another that lags is asked nothing but its height", async () => {
    const made = await cluster(3);
    const { backend, id, stale } = await funded(made);
    made.nodes[0].fault = made.nodes[1].fault = stale;
    expect((await backend.query(id)).state).toBe("funded");
    expect(made.nodes[1].calls).toEqual(["connect", "head"]);
  });

  describe.each([1, 2])("among %i, has no say in a write", (count) => {
    /** An approval whose first dry run meets the node while it is behind, and is answered by `dryRun`. */
    async function approval(dryRun) {
      const made = await cluster(count);
      const { backend, id, stale } = await funded(made);
      const quoted = [];
      const onProgress = ({ stage, cost }) => stage === "quoted" && quoted.push(cost);
      const slowly = (answer) => new Promise((resolve) => setTimeout(resolve, 10, answer));
      made.nodes[0].fault = (method, real) =>
        method === "dryRun" ? dryRun(real) : slowly(stale(method, real));
      const { outcome } = await timed(() => {
        setTimeout(() => (made.nodes[0].fault = undefined), 100);
        return backend.approve(id, undefined, { onProgress });
      });
      return { outcome, quoted };
    }

    test("by refusing its dry run", async () => {
      const { outcome } = await approval(() => Promise.reject(refusal("INVALID_STATE")));
      expect(outcome).toMatchObject({ escrow: { approvals: { buyer: true } } });
    });

    test("by pricing it for an older state", async () => {
      const { quoted } = await approval(async (real) => ({ ...(await real()), warnings: ["stale"] }));
      expect(quoted).toMatchObject([{ warnings: [] }]);
    });
  });

  describe("after a write's first transaction", () => {
    /** A write of two transactions. Once the first has landed, the node is behind for `lag` ms and refuses the second. */
    async function twoSteps({ lag, refuses = false, count = 1 }) {
      const { escrows, nodes, terms } = await cluster(count);
      const [node] = nodes;
      node.own = (real) => ({
        async plan(operation) {
          const first = await real.plan({ ...operation, terms: { ...operation.terms, key: "first" } });
          const second = await real.plan(operation);
          return { ...second, steps: [{ ...first.steps[0], purpose: "allowance" }, ...second.steps] };
        },
      });
      const backend = await escrows.backend();
      const head = await backend.head();
      const onProgress = ({ stage, purpose }) => {
        if (stage !== "included" || purpose !== "allowance") return;
        const until = Date.now() + lag;
        node.fault = (method, real) => {
          const behind = Date.now() < until;
          if (method === "dryRun" && (behind || refuses)) throw refusal("TRANSFER_FAILED");
          return method === "head" && behind ? head : real();
        };
      };
      return (await timed(() => backend.initiate(terms, { onProgress, timeout: "30s" }))).outcome;
    }

    test.each([
      ["is waited for, though it refuses the second", { lag: 5_000 }],
      ["is left for one that has it", { lag: Infinity, count: 2 }],
    ])("%s", async (_, how) => {
      const transactions = [{ purpose: "allowance" }, { purpose: "initiate" }];
      expect(await twoSteps(how)).toMatchObject({ escrow: { state: "created" }, transactions });
    });

    test.each([
      ["is believed once it has caught up", { lag: 5_000, refuses: true }, "TRANSFER_FAILED"],
      ["gives TIMEOUT if it never does", { lag: Infinity }, "TIMEOUT"],
    ])("%s", async (_, how, code) => {
      expect(await twoSteps(how)).toMatchObject({ code, transactions: [{ purpose: "allowance" }] });
    });
  });

  /** Makes a node answer as it did at `head`, for `lag` ms from when it first tells of a transaction in a block. */
  function fallsBehind(node, head, lag, told = {}) {
    let until = Infinity;
    node.fault = async (method, real) => {
      if (Date.now() < until && ["head", "read"].includes(method)) return method === "head" ? head : { head };
      if (method !== "status") return real();
      until = Math.min(until, Date.now() + lag);
      return { ...(await real()), ...told };
    };
  }

  test("is left for the read-back of a write", async () => {
    const { escrows, nodes, terms } = await cluster(2);
    const backend = await escrows.backend();
    fallsBehind(nodes[0], await backend.head(), Infinity);
    const { outcome } = await timed(() => backend.initiate(terms, { timeout: "30s" }));
    expect(outcome).toMatchObject({ escrow: { state: "created" } });
  });

  test("does not hide its escrow from the loser of a race for a key", async () => {
    const { escrows, nodes, terms } = await cluster(1);
    const backend = await escrows.backend();
    fallsBehind(nodes[0], await backend.head(), 5_000, { error: refusal("INVALID_STATE") });
    const behind = nodes[0].fault;
    // As behind a load balancer, the height comes from another node.
    nodes[0].fault = (method, real) => (method === "head" ? real() : behind(method, real));
    const { outcome } = await timed(() => backend.initiate({ ...terms, key: "order 1" }));
    expect(outcome).toMatchObject({ escrow: { state: "created" } });
  });

  test("is waited for by a watch", async () => {
    const made = await cluster(1);
    const { backend, id, stale } = await funded(made);
    await backend.query(id, { final: true });
    made.nodes[0].fault = stale;
    const { outcome, took } = await timed(() => {
      setTimeout(() => (made.nodes[0].fault = undefined), 20_000);
      return backend.watch(id)[Symbol.asyncIterator]().next();
    });
    expect(outcome.value.escrow.state).toBe("funded");
    expect(took).toBeGreaterThanOrEqual(20_000);
  });
});
