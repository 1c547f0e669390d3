import { inspect } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { createEscrows, LOGGER } from "../src/index.js";
import { createMemoryChain } from "../src/memory/index.js";
import { failure, world } from "./world.js";

function setUp() {
  const chain = createMemoryChain({ clock: "manual" });
  const connect = vi.fn(chain.adapter.connect);
  const open = async (backends, rest) => {
    const escrows = await createEscrows({ backends, ...rest }, { adapters: [{ ...chain.adapter, connect }] });
    onTestFinished(() => escrows.close());
    return escrows;
  };
  return { chain, connect, open, account: chain.accounts[0] };
}

test("every fault in a config is reported with its path, and no key is repeated", async () => {
  const { chain, open, account } = setUp();
  const backends = {
    a: { ...chain.config(), signer: account.key, timeout: 5, privateKey: account.key, contrat: "x" },
    b: { adapter: "solana", chain: "1" },
    c: null,
  };
  const error = await failure(open(backends, { version: 2 }));
  expect(error.code).toBe("INVALID_CONFIG");
  expect(error.issues.map(({ path }) => path.replace("backends.", "")).sort()).toEqual(
    ["version", "a.signer", "a.timeout", "a.privateKey", "a.contrat", "b.adapter", "b.chain", "c"].sort(),
  );
  expect(inspect(error, { depth: null })).not.toContain(account.key.slice(2));
});

test("a backend connects when it is first used, and once", async () => {
  const { chain, open, connect } = setUp();
  const escrows = await open({ main: chain.config() });
  expect(connect).not.toHaveBeenCalled();
  const [one, other] = await Promise.all([escrows.backend(), escrows.backend("main")]);
  expect(one).toBe(other);
  expect(connect).toHaveBeenCalledOnce();
});

test("a node on another chain is refused", async () => {
  const { chain, open } = setUp();
  const escrows = await open({ main: { ...chain.config(), chain: "memory:other" } });
  expect(await failure(escrows.backend())).toMatchObject({ code: "WRONG_CHAIN" });
});

test("a key is read from the environment, and a missing variable is named", async () => {
  const { chain, open, account } = setUp();
  const escrows = await open({ main: { ...chain.config(), signer: { env: "CROSSHOLD_TEST_KEY" } } });
  expect((await failure(escrows.backend())).message).toContain("CROSSHOLD_TEST_KEY");

  vi.stubEnv("CROSSHOLD_TEST_KEY", ` ${account.key}\r\n`);
  onTestFinished(() => vi.unstubAllEnvs());
  const backend = await escrows.backend();
  expect(backend.address).toBe(account.address);
  expect(inspect([escrows, backend], { depth: null, showHidden: true })).not.toContain(account.key.slice(2));
});

test("an id picks its backend, and one of another chain or contract is refused", async () => {
  const { chain, open, account } = setUp();
  const escrows = await open({
    main: chain.config(account),
    other: { adapter: "memory", chain: "memory:other" },
  });
  const main = await escrows.backend("main");
  const { escrow } = await main.initiate({ seller: chain.accounts[1].address, amount: "1" });
  expect(await escrows.backendFor(escrow.id)).toBe(main);

  const { contract } = await main.deploy();
  for (const id of [escrow.id.replace(chain.chain, "eip155:1"), escrow.id.replace(main.contract, contract)]) {
    expect(await failure(escrows.backendFor(id))).toMatchObject({ code: "FOREIGN_ID" });
    expect(await failure(main.query(id))).toMatchObject({ code: "FOREIGN_ID" });
  }
});

test("a token overridden in one container reaches no other", async () => {
  const debug = vi.fn();
  const logged = await world({ configure: (container) => container.set(LOGGER, { debug }) });
  const silent = await world();
  await silent.buyer.initiate(silent.terms);
  expect(debug).not.toHaveBeenCalled();
  await logged.buyer.initiate(logged.terms);
  expect(debug.mock.calls.map(([, stage]) => stage)).toEqual([
    "checking",
    "quoted",
    "signed",
    "broadcast",
    "included",
  ]);
});
