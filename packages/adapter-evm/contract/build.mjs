// Compiles the contract and its fixtures into `artifacts`: `pnpm build:contract`.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { keccak256 } from "ethers";
import { recordSources } from "../../../scripts/source-hashes.mjs";

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL(".", import.meta.url));
const solidityIn = (folder) => readdirSync(join(root, folder)).filter((name) => name.endsWith(".sol"));
const versionsOf = (...names) => names.map((name) => [name, require(`${name}/package.json`).version]);

/** What the artifacts are made from. */
export const build = {
  root,
  sources: ["build.mjs", "fixtures", ...solidityIn(".")],
  tools: Object.fromEntries(versionsOf("solc", "@openzeppelin/contracts")),
};

const SETTINGS = {
  // Transient storage holds the re-entrancy lock. Nothing newer is used.
  evmVersion: "cancun",
  viaIR: true,
  optimizer: { enabled: true, runs: 1_000_000 },
  // Without the sources' hash in it, the code stays the same when only a comment changes.
  metadata: { bytecodeHash: "none" },
};
const OUTPUTS = [
  "abi",
  "evm.bytecode.object",
  "evm.deployedBytecode.object",
  "evm.deployedBytecode.immutableReferences",
];
/** Advice to clear transient storage before a call ends, which the lock does. */
const TRANSIENT_STORAGE_WARNING = "2394";

function readSource(path) {
  return readFileSync(path.startsWith("@") ? require.resolve(path) : join(root, path), "utf8");
}

/** The hash of the deployed code, with its one immutable, a flag, set to `flag`. */
function codeHash({ object, immutableReferences }, flag) {
  const code = Buffer.from(object, "hex");
  for (const { start, length } of Object.values(immutableReferences).flat()) code[start + length - 1] = flag;
  return keccak256(code);
}

/**
 * Compiles Solidity files, named relative to this folder, and throws on any error or warning.
 * `edit(source, path)` may change each source first, so that a test can build a faulty contract.
 * Returns the files' contracts by name, each as `{ abi, bytecode, deployed }`.
 */
export function compile({ files = ["Escrow.sol"], edit = (source, _path) => source, settings = {} } = {}) {
  const load = (path) => edit(readSource(path), path);
  const input = {
    language: "Solidity",
    sources: Object.fromEntries(files.map((path) => [path, { content: load(path) }])),
    settings: {
      ...SETTINGS,
      ...settings,
      outputSelection: Object.fromEntries(files.map((path) => [path, { "*": OUTPUTS }])),
    },
  };
  const callbacks = { import: (path) => ({ contents: load(path) }) };
  const { errors = [], contracts } = JSON.parse(require("solc").compile(JSON.stringify(input), callbacks));
  const faults = errors.filter(({ errorCode }) => errorCode !== TRANSIENT_STORAGE_WARNING);
  if (faults.length > 0) throw new Error(faults.map((fault) => fault.formattedMessage).join("\n"));

  const compiled = files.flatMap((path) => Object.entries(contracts[path]));
  return Object.fromEntries(
    compiled
      .filter(([, { evm }]) => evm.bytecode.object)
      .map(([name, { abi, evm }]) => [
        name,
        { abi, bytecode: `0x${evm.bytecode.object}`, deployed: evm.deployedBytecode },
      ]),
  );
}

const listed = (abi) => `[\n${abi.map((entry) => `  ${JSON.stringify(entry)},\n`).join("")}]`;

function writeModule(name, statements) {
  const header = "// Written by `pnpm build:contract`. Do not edit.";
  writeFileSync(join(root, "artifacts", name), `${[header, ...statements].join("\n\n")}\n`);
}

function writeArtifacts() {
  const { abi, bytecode, deployed } = compile().Escrow;
  const fixtures = compile({
    files: solidityIn("fixtures").map((name) => `fixtures/${name}`),
    settings: { viaIR: false, optimizer: { enabled: true, runs: 200 } },
  });

  mkdirSync(join(root, "artifacts"), { recursive: true });
  writeModule("escrow.ts", [
    `/** The escrow contract's ABI. */\nexport const abi = ${listed(abi)} as const;`,
    `/** The code that deploys it. */\nexport const bytecode: string = "${bytecode}";`,
    "/** The keccak-256 of its deployed code: on most chains, and on Arbitrum's. */\n" +
      `export const codeHashes: readonly string[] = ${JSON.stringify([0, 1].map((flag) => codeHash(deployed, flag)))};`,
  ]);
  writeModule(
    "fixtures.ts",
    Object.entries(fixtures).map(
      ([name, { abi, bytecode }]) =>
        `export const ${name} = { abi: ${listed(abi)} as const, bytecode: "${bytecode}" };`,
    ),
  );
  recordSources(build);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeArtifacts();
