import * as v from "valibot";
import type { Adapter } from "../adapter/adapter.js";
import { CrossholdError } from "../errors.js";
import { Faults, isRecord, pathPart } from "../input/faults.js";
import { type AmountInput, parseAmount } from "../model/amount.js";
import { CHAIN_PATTERN } from "../model/id.js";
import { LIMITS } from "../model/limits.js";
import { quoted } from "../model/quoted.js";
import { parseDuration } from "../model/time.js";
import type { Limit } from "../nodes/node.js";
import type { SecretSource } from "./config.js";
import { secretSource } from "./fields.js";
import { validateOptions } from "./validate-options.js";

/** A backend's config, once it is known to be sound. */
export interface Settings {
  readonly name: string;
  readonly adapter: Adapter;
  /** For each url, what the adapter's own schema made of its fields. A rate limit outlives a failure to connect. */
  readonly nodes: readonly { readonly options: unknown; readonly limit: Limit }[];
  readonly chain?: string;
  readonly signer?: { readonly source: SecretSource } | { readonly object: object };
  readonly address?: string;
  readonly timeout?: number;
  readonly pollInterval?: number;
  /** Not yet in base units: only the node knows the coin's decimals. */
  readonly maxFee?: AmountInput;
  readonly replaceAfter?: number;
  readonly devnet: boolean;
}

const CHAIN = new RegExp(`^${CHAIN_PATTERN}$`);

/** Checks a whole config, and reports every fault at once. No message repeats a value that could be a key. */
export async function validateConfig(config: unknown, adapters: readonly Adapter[]): Promise<Settings[]> {
  if (!isRecord(config)) {
    throw new CrossholdError("INVALID_CONFIG", 'A config is an object: { "backends": { "main": { … } } }.');
  }
  const faults = new Faults("INVALID_CONFIG");
  faults.onlyFields("", config, ["version", "backends", "$schema"]);
  if (config.version !== undefined && config.version !== 1) {
    faults.add("version", "Give the number 1. A config of a later version needs a later Crosshold.");
  }
  const backends = isRecord(config.backends) ? Object.entries(config.backends) : [];
  const settings: (Settings | undefined)[] = [];
  if (backends.length === 0 || backends.length > LIMITS.backends) {
    faults.add("backends", `Name from 1 to ${LIMITS.backends} backends, as in { "main": { "adapter": … } }.`);
  } else {
    for (const [name, backend] of backends)
      settings.push(await validateBackend(name, backend, adapters, faults));
  }
  faults.throwIfAny("the config", "INVALID_CONFIG");
  return settings.filter((each) => each !== undefined);
}

async function validateBackend(
  name: string,
  backend: unknown,
  adapters: readonly Adapter[],
  faults: Faults,
): Promise<Settings | undefined> {
  const path = `backends.${pathPart(name)}`;
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_. -]{0,63}$/u.test(name)) {
    faults.add(
      path,
      "Name a backend with up to 64 letters, digits, spaces, points, hyphens and underscores.",
    );
  }
  if (!isRecord(backend)) return faults.add(path, 'A backend is an object: { "adapter": …, "url": … }.');

  const {
    adapter: adapterName,
    chain,
    signer,
    address,
    timeout,
    pollInterval,
    maxFee,
    replaceAfter,
    devnet,
    ...rest
  } = backend;
  const text = (field: string, value: unknown, pattern: RegExp, advice: string) => {
    if (value === undefined) return undefined;
    const trimmed = typeof value === "string" ? value.trim() : "";
    return pattern.test(trimmed) ? trimmed : faults.add(`${path}.${field}`, advice);
  };
  const duration = (field: string, value: unknown) =>
    value === undefined ? undefined : faults.check(`${path}.${field}`, () => parseDuration(value as string));

  const own = {
    chain: text("chain", chain, CHAIN, 'Give a CAIP-2 chain id, such as "eip155:1".'),
    signer: validateSigner(signer, `${path}.signer`, faults),
    address: text("address", address, /^\S+$/, "Give an account's address."),
    timeout: duration("timeout", timeout),
    pollInterval: duration("pollInterval", pollInterval),
    maxFee: maxFee === undefined ? undefined : faults.check(`${path}.maxFee`, () => anAmount(maxFee)),
    replaceAfter: duration("replaceAfter", replaceAfter),
    devnet: devnet === true,
  };
  if (devnet !== undefined && typeof devnet !== "boolean")
    faults.add(`${path}.devnet`, "Give true or false.");

  const adapter = adapters.find(
    (each) => each.name === (typeof adapterName === "string" && adapterName.trim()),
  );
  if (!adapter) {
    const known = adapters.map((each) => quoted(each.name)).join(", ") || "none";
    return faults.add(`${path}.adapter`, `Name one of the adapters that this program has: ${known}.`);
  }
  if (own.chain && !own.chain.startsWith(`${adapter.namespace}:`)) {
    faults.add(
      `${path}.chain`,
      `The ${adapter.name} adapter's chain ids start with "${adapter.namespace}:".`,
    );
  }
  const perUrl = await validateOptions(adapter, rest, path, faults);
  const nodes = perUrl.map((options) => ({ options, limit: { until: 0, said: "" } }));
  return { name, adapter, nodes, ...own };
}

function anAmount(value: unknown): AmountInput {
  parseAmount(value as AmountInput, LIMITS.textLength);
  return value as AmountInput;
}

function validateSigner(signer: unknown, path: string, faults: Faults): Settings["signer"] {
  if (signer === undefined) return undefined;
  // One that serves many accounts comes in a record, beside the address to use.
  if (isRecord(signer) && [signer, signer.signer].some((each) => isRecord(each) && !isData(each))) {
    return { object: signer };
  }
  const source = v.safeParse(secretSource, signer);
  if (source.success) return { source: source.output };
  return faults.add(
    path,
    `Give { "env": "NAME" }, { "file": "PATH" }, or a signer object of the chain's SDK.`,
  );
}

/** A signer object has methods, of its own or of its class. */
function isData(value: Record<string, unknown>): boolean {
  const plain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return plain && Object.values(value).every((field) => typeof field !== "function");
}
