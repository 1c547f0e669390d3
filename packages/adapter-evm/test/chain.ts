import { startProxy } from "@crosshold/conformance/proxy";
import { createEscrows, createSecret } from "@crosshold/core";
import { Contract, ContractFactory, JsonRpcProvider } from "ethers";
import { afterAll, afterEach, onTestFinished } from "vitest";
import * as artifacts from "../contract/artifacts/fixtures.js";
import { startDevnet } from "../devnet/index.js";
import { evm } from "../src/index.js";

const fixtures = { ...artifacts };

/** A devnet for one test file, with ways to reach it through Crosshold, through a proxy and directly. */
export async function useChain() {
  const devnet = await startDevnet({ clock: "manual" });
  const ethers = new JsonRpcProvider(devnet.url, 31_337, {
    staticNetwork: true,
    cacheTimeout: -1,
    batchMaxCount: 1,
    pollingInterval: 20,
  });
  const admin = await ethers.getSigner();
  afterEach(() => devnet.resume());
  afterAll(async () => {
    ethers.destroy();
    await devnet.stop();
  });
  const [buyer, seller, stranger] = devnet.accounts;

  return {
    devnet,
    ethers,
    admin,
    buyer,
    seller,
    stranger,
    contract: devnet.config().contract,
    rpc: (method, ...params) => ethers.send(method, params),
    terms: (more = {}) => ({ seller: seller.address, amount: 100n, ...more }),

    async backend(account, options = {}) {
      const config = { ...devnet.config(account), pollInterval: "20ms", ...options };
      const escrows = await createEscrows({ backends: { main: config } }, { adapters: [evm] });
      onTestFinished(() => escrows.close());
      return escrows.backend();
    },

    async proxy(target = devnet.url) {
      const proxy = await startProxy(target);
      onTestFinished(() => proxy.stop());
      const requests = () => proxy.traffic.filter(({ direction }) => direction === "request");
      return {
        ...proxy,
        requests,
        calls: (method) =>
          requests()
            .flatMap(({ body }) => JSON.parse(body))
            .filter((call) => call.method === method),
        answer: (handlers) => proxy.inject({ fault: { kind: "rewrite", rewrite: answering(handlers) } }),
      };
    },

    /** Deploys a fixture, to be called through its own ABI or that of `as`. */
    async deploy(name, as = name) {
      const made = await new ContractFactory(fixtures[name].abi, fixtures[name].bytecode, admin).deploy();
      await made.waitForDeployment();
      return new Contract(made.target, fixtures[as].abi, admin);
    },
  };
}

/** Answers the methods in `handlers` in the node's place. A handler that returns nothing leaves it to the node. */
const answering = (handlers) => async (body, forward) => {
  const one = async (call) => {
    const ask = async () => JSON.parse(await forward(JSON.stringify(call)));
    const answer = await handlers[call.method]?.(call.params, ask);
    return answer ? { jsonrpc: "2.0", id: call.id, ...answer } : ask();
  };
  const calls = JSON.parse(body);
  return JSON.stringify(Array.isArray(calls) ? await Promise.all(calls.map(one)) : await one(calls));
};

export const notServed = () => ({ error: { code: -32601, message: "the method does not exist" } });

export const mined = async (sending) => (await sending).wait();

export const failure = (work) =>
  work.then(
    () => Promise.reject(new Error("It should have failed.")),
    (error) => error,
  );

export function hashlock() {
  const { secret, hash } = createSecret();
  return { secret, locked: { release: { kind: "hashlock", hash }, expiresIn: "1h", fund: true } };
}

/** Starts a write, and returns once it reaches `stage`. `outcome` is its result or its error. */
export function reach(stage, write) {
  return new Promise((resolve, reject) => {
    let pending;
    const onProgress = (progress) => {
      pending = progress.pending ?? pending;
      if (progress.stage === stage) resolve({ outcome, pending });
    };
    const outcome = write({ onProgress }).catch((error) => {
      reject(error);
      return error;
    });
  });
}
