import { inspect } from "node:util";
import { bytesFinder, startProxy } from "@crosshold/conformance/proxy";
import { createEscrows, createSecret } from "@crosshold/core";
import { openDesk } from "../src/index.js";
import { parseOffer } from "../src/protocol/message.js";
import { deriveSecret } from "../src/protocol/secret.js";
import { emptyStore } from "./store-template.js";

export const HOUR = 3_600;

export const bytesOf = (secret) => Buffer.from(secret.reveal().slice(2), "hex");

/** Whether any of the texts holds the secret, in any usual encoding. */
export const carries = (texts, secret) => texts.some(bytesFinder(bytesOf(secret)));

/** The secret behind an offer that the party made. */
export const secretOf = ({ key }, offer) => deriveSecret(key, parseOffer(offer).nonce);

/** A desk that signs as the account `index` of each chain, with a record of all that it sends and logs. */
export async function openParty(chains, index, { settings = {}, ...options } = {}) {
  const key = createSecret().secret;
  const log = [];
  const write = (fields, message) => log.push(`${message} ${inspect(fields, { depth: null })}`);
  const logger = { debug: write, info: write, warn: write, error: write };
  const [backends, lines, adapters] = [{}, {}, new Map()];

  for (const [name, chain] of Object.entries(chains)) {
    const proxy = chain.url && (await startProxy(chain.url));
    const line = { proxy, broadcasts: [], storage: 0n };
    // Each memory chain has an adapter of its own, and all have one name.
    const adapter = { ...tapped(chain.adapter, line), name };
    adapters.set(name, adapter);
    lines[name] = line;
    backends[name] = {
      ...chain.config(chain.accounts[index]),
      adapter: name,
      pollInterval: "20ms",
      ...(proxy && { url: proxy.url }),
      ...settings[name],
    };
  }

  function tapped(adapter, line) {
    const connect = async (...args) => {
      const inner = await adapter.connect(...args);
      const [build, broadcast] = [inner.build.bind(inner), inner.broadcast.bind(inner)];
      return Object.assign(inner, {
        build(step, cost, ...rest) {
          for (const { kind, amount } of cost.deposits) if (kind === "storage") line.storage += amount;
          return build(step, party.alterCost?.(cost) ?? cost, ...rest);
        },
        broadcast(signed) {
          line.broadcasts.push(signed.raw);
          return broadcast(signed);
        },
      });
    };
    return { ...adapter, connect };
  }

  const escrows = await createEscrows({ backends }, { adapters: [...adapters.values()], logger });
  const stores = [await emptyStore()];
  const open = () => openDesk({ escrows, key, store: stores.at(-1), logger, ...options });
  const party = {
    key,
    log,
    stores,
    escrows,
    desk: await open(),
    /** Set to sign for other limits than those that were quoted. */
    alterCost: undefined,
    /** The storage deposits quoted for all that it has signed on a chain, less those returned. */
    storage: (name) => lines[name].storage,
    broadcasts: () => Object.values(lines).flatMap(({ broadcasts }) => broadcasts),
    /** Every request to a node. For a memory chain, which has no wire, every broadcast. */
    sent: (name) =>
      (name ? [lines[name]] : Object.values(lines)).flatMap(({ proxy, broadcasts }) =>
        proxy
          ? proxy.traffic.filter(({ direction }) => direction === "request").map(({ body }) => body)
          : broadcasts,
      ),
    async restart({ loseStore = false } = {}) {
      await party.desk.close();
      if (loseStore) stores.push(await emptyStore());
      party.desk = await open();
    },
    async close() {
      await party.desk.close();
      await escrows.close();
      await Promise.all(Object.values(lines).map(({ proxy }) => proxy?.stop()));
    },
  };
  return party;
}
