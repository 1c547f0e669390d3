// The compiled contracts on the devnet's runtime, driven with plain polkadot.js.
import { readFileSync } from "node:fs";
import { ApiPromise, WsProvider } from "@polkadot/api";
import { Abi } from "@polkadot/api-contract";
import { Keyring } from "@polkadot/keyring";
import { compactAddLength, compactStripLength, u8aConcat, u8aToHex } from "@polkadot/util";
import { blake2AsHex, encodeAddress, sha256AsU8a } from "@polkadot/util-crypto";
import { startNode } from "../../devnet/node/index.js";

export const UNIT = 10n ** 12n;
export const SECRET = `0x${"e5".repeat(32)}`;
export const hashlock = { release: { Hashlock: u8aToHex(sha256AsU8a(SECRET)) }, expiresAt: 4_000_000_000 };

/** A wasm custom section of 96 KiB, which brings a fixture near the largest code that a chain takes. */
const PADDING = u8aConcat([0, 0x80, 0x80, 0x06], new Uint8Array(96 * 1024));

let counter = 0;
/** An address that has never held anything. */
export const newAddress = () => encodeAddress(blake2AsHex(`account ${counter++}`));

export async function startChain() {
  const devnet = await startNode({ clock: "manual" });
  const api = await ApiPromise.create({ provider: new WsProvider(devnet.url), noInitWarn: true });
  const keyring = new Keyring({ type: "sr25519" });
  const [buyer, seller, stranger] = devnet.accounts.slice(0, 3).map(({ key }) => keyring.addFromUri(key));

  /** Sends an extrinsic, and gives its events and the name of its error, if any. */
  const submit = (from, extrinsic) =>
    new Promise((resolve, reject) => {
      const stop = extrinsic.signAndSend(
        from,
        ({ isInBlock, isFinalized, events, dispatchError, dispatchInfo }) => {
          if (!isInBlock && !isFinalized) return;
          const error = dispatchError && nameOf(dispatchError);
          stop.then((unsubscribe) => unsubscribe());
          resolve({ events: events.map(({ event }) => event), error, weight: dispatchInfo.weight.toJSON() });
        },
      );
      stop.catch(reject);
    });
  const nameOf = (error) => (error.isModule ? api.registry.findMetaError(error.asModule).name : `${error}`);

  async function deploy(name, { large = false } = {}) {
    const abi = new Abi(readFileSync(new URL(`../artifacts/${name}.contract`, import.meta.url), "utf8"));
    const [code, data, salt] = [
      u8aConcat(abi.info.source.wasm, large ? PADDING : []),
      abi.constructors[0].selector,
      `salt ${counter++}`,
    ];
    const weight = { refTime: 500_000_000_000, proofSize: 1_000_000 };
    const creation = api.tx.contracts.instantiateWithCode(
      0,
      weight,
      null,
      compactAddLength(code),
      data.toHex(),
      salt,
    );
    const { events, error } = await submit(buyer, creation);
    if (error) throw new Error(error);
    const address = `${events.find(({ method }) => method === "Instantiated").data[1]}`;
    const input = (message, args) => u8aToHex(compactStripLength(abi.findMessage(message).toU8a(args))[1]);

    /** A dry run. `output` is what the message returned, and `error` what the chain stopped it with. */
    async function dry(from, message, args = [], { value = 0, weight = null, deposit = null } = {}) {
      const run = await api.call.contractsApi.call(
        from.address,
        address,
        value,
        weight,
        deposit,
        input(message, args),
      );
      const { storageDeposit: change, result } = run;
      const costs = {
        consumed: run.gasConsumed.toJSON(),
        required: run.gasRequired.toJSON(),
        deposit: change.isCharge ? change.asCharge.toBigInt() : -change.asRefund.toBigInt(),
      };
      if (result.isErr) return { ...costs, error: nameOf(result.asErr) };
      const { lookupName, type } = abi.findMessage(message).returnType;
      const output = abi.registry.createTypeUnsafe(lookupName ?? type, [result.asOk.data.toU8a(true)]).asOk;
      return { ...costs, output: output.toPrimitive(), reverted: result.asOk.flags.toU8a()[0] === 1 };
    }

    /** Sends a call with exactly the weight and deposit that its dry run asks for. */
    async function attempt(from, message, args = [], { value = 0 } = {}) {
      const run = await dry(from, message, args, { value });
      const limit = run.deposit > 0n ? run.deposit : 0n;
      const sent = await submit(
        from,
        api.tx.contracts.call(address, value, run.required, limit, input(message, args)),
      );
      const emitted = sent.events.filter(
        ({ method, data }) => method === "ContractEmitted" && data[0].eq(address),
      );
      return { ...run, error: sent.error, emitted: emitted.length };
    }

    async function send(...call) {
      const sent = await attempt(...call);
      if (sent.error) throw new Error(`${call[1]}: ${sent.error} ${JSON.stringify(sent.output)}`);
      return sent;
    }
    const read = async (message, ...args) => (await dry(stranger, message, args)).output;
    return { address, dry, attempt, send, read };
  }

  const escrow = await deploy("escrow");
  const terms = (overrides) => ({
    buyer: buyer.address,
    seller: seller.address,
    deposit: { asset: "Native", amount: UNIT },
    release: "Mutual",
    key: `key ${counter++}`,
    ...overrides,
  });

  return {
    api,
    buyer,
    seller,
    stranger,
    escrow,
    deploy,
    terms,
    /** Initiates and funds an escrow, and gives its id. */
    async open(overrides = {}) {
      const all = terms(overrides);
      const value = all.deposit.asset === "Native" ? all.deposit.amount : 0;
      return (await escrow.send(buyer, "initiate", [all, true], { value })).output.ok;
    },
    /** A new PSP22 of which the buyer has a million, all approved, and a deposit of 1,000 in it. */
    async newToken(options = {}) {
      const token = await deploy("psp22", options);
      await token.send(buyer, "mint", [buyer.address, 1_000_000]);
      await token.send(buyer, "PSP22::approve", [escrow.address, 1_000_000]);
      const balanceOf = ({ address }) => token.read("PSP22::balance_of", address);
      return { ...token, balanceOf, deposit: { asset: { Token: token.address }, amount: 1_000 } };
    },
    statusOf: async (id) => (await escrow.read("query", id)).escrow.status,
    freeOf: async (address) => (await api.query.system.account(address)).data.free.toBigInt(),
    async stop() {
      await api.disconnect();
      await devnet.stop();
    },
  };
}
