import { beforeAll, expect, test } from "vitest";
import { cosmwasm } from "../../packages/adapter-cosmwasm/src/index.js";
import { evm } from "../../packages/adapter-evm/src/index.js";
import { ink } from "../../packages/adapter-ink/src/index.js";
import { xrpl } from "../../packages/adapter-xrpl/src/index.js";
import { createEscrows } from "../../packages/core/src/index.js";
import { schemaValidator } from "./check-configs.js";
import { generated } from "./generated.js";
import { read } from "./pages.js";
import { survey } from "./survey.js";

const faultsOf = schemaValidator();
let backends;
beforeAll(async () => {
  backends = await survey();
});

function configWith(adapter, fields) {
  const { config } = backends.find(({ config }) => config.adapter === adapter);
  return JSON.parse(JSON.stringify({ backends: { main: { ...config, devnet: true, ...fields } } }));
}

const open = (config) => createEscrows(config, { adapters: [evm, xrpl, ink, cosmwasm] });
const urls = (count) => Array.from({ length: count }, (_, index) => `ws://127.0.0.1:${index + 1}`);

test("the generated files are fresh", () => {
  for (const [path, text] of Object.entries(generated(backends)))
    expect(read(path), `${path} is stale. Run \`pnpm docs:generate\``).toBe(text);
});

test("the schema takes every devnet's config", () => {
  for (const { config } of backends)
    expect(faultsOf({ $schema: "x", version: 1, backends: { main: { ...config, devnet: true } } })).toEqual(
      [],
    );
});

test.each([
  ["evm", { url: urls(8), confirmations: "safe", maxFee: "0.01", replaceAfter: "1h30m", symbol: "POL" }],
  ["evm", { contract: "0x5FbDB2315678afecb367f032d93F642f64180aa3", url: "HTTP://127.0.0.1:1" }],
  ["xrpl", { approvalSecret: { env: "APPROVAL" }, signers: 2, timeout: "90s" }],
  ["ink", { password: { file: "password.txt" }, keyType: "ecdsa", finality: "included" }],
  ["cosmwasm", { denoms: { "ibc/27": { symbol: "ATOM", decimals: 6 } }, gasMultiplier: 1.3 }],
])("the schema and the library both take %s with %j", async (adapter, fields) => {
  const config = configWith(adapter, fields);
  expect(faultsOf(config)).toEqual([]);
  await (await open(config)).close();
});

test.each([
  ["evm", { url: undefined }],
  ["evm", { url: "127.0.0.1:8545" }],
  ["evm", { url: [] }],
  ["evm", { url: urls(9) }],
  ["evm", { url: [...urls(1), ...urls(1)] }],
  ["evm", { chain: "xrpl:0" }],
  ["evm", { contract: "0x12" }],
  ["evm", { confirmations: 0 }],
  ["evm", { confirmations: 10_001 }],
  ["evm", { timeout: "90" }],
  ["evm", { maxFee: 0.01 }],
  ["evm", { signer: "KEY" }],
  ["evm", { dialect: "classic" }],
  ["xrpl", { url: ["http://127.0.0.1:1"] }],
  ["xrpl", { signers: 33 }],
  ["ink", { dialect: "plasma" }],
  ["cosmwasm", { url: urls(1) }],
  ["cosmwasm", { gasPrice: undefined }],
  ["cosmwasm", { denoms: { uatom: { symbol: "ATOM" } } }],
  ["cosmwasm", { denoms: { uatom: { symbol: "ATOM", decimals: 6, name: "Atom" } } }],
])("the schema and the library both refuse %s with %j", async (adapter, fields) => {
  const config = configWith(adapter, fields);
  expect(faultsOf(config).join()).toContain(Object.keys(fields)[0].replace("dialect", "/backends/main"));
  await expect(open(config)).rejects.toMatchObject({ code: "INVALID_CONFIG" });
});

test("the schema refuses an inline key outside a devnet", () => {
  expect(faultsOf(configWith("evm", { devnet: undefined })).join()).toContain("/signer/key");
});

test("the schema leaves another adapter's own fields to it", () => {
  expect(faultsOf({ backends: { main: { adapter: "sql", folder: "ledger" } } })).toEqual([]);
});
