import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { inspect, promisify } from "node:util";
import { createEscrows } from "@crosshold/core";
import { getAddress, Interface } from "ethers";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { abi } from "../contract/artifacts/escrow.js";
import { failure, hashlock, useChain } from "./chain.js";

const { devnet, buyer, seller, stranger, contract, rpc, terms, backend, proxy } = await useChain();
const socketUrl = devnet.url.replace("http", "ws");

async function take(count, iterable) {
  const taken = [];
  for await (const each of iterable) if (taken.push(each) === count) break;
  return taken;
}

describe("bad input", () => {
  const miscased = seller.address.replace(/[A-F]/, (letter) => letter.toLowerCase());

  test.for([
    ["a wrong checksum", miscased, /checksum/],
    ["a short address", seller.address.slice(0, -1), /40 hex digits/],
    ["the zero address", `0x${"0".repeat(40)}`, /zero address/],
    ["the escrow contract", contract, /is the escrow contract/],
    ["a private key", stranger.key, /40 hex digits/],
  ])("%s is refused as the seller", async ([, address, advice]) => {
    const error = await failure((await backend(buyer)).initiate(terms({ seller: address })));
    expect(error).toMatchObject({ code: "INVALID_ADDRESS", message: expect.stringMatching(advice) });
    expect(inspect(error)).not.toContain(stranger.key.slice(2));
  });

  test("an address in one case is taken, and given back with its checksum", async () => {
    const { escrow } = await (await backend(buyer)).initiate(terms({ seller: seller.address.toUpperCase() }));
    expect(escrow.seller).toBe(getAddress(seller.address));
  });

  test("an amount beyond 256 bits and a ref of the wrong length each get their own code", async () => {
    const client = await backend(buyer);
    expect((await failure(client.initiate(terms({ amount: 2n ** 256n })))).code).toBe("INVALID_AMOUNT");
    expect((await failure(client.query(`crosshold1:${devnet.chain}:${contract}:0x12`))).code).toBe(
      "INVALID_ID",
    );
  });

  test("every fault in the options is reported at once", async () => {
    const options = { url: undefined, contract: "0x12", confirmations: 0, symbol: "", confirms: 1, conf: 1 };
    const { issues } = await failure(backend(buyer, options));
    expect(issues.map(({ path }) => path.split(".").at(-1)).sort()).toEqual(Object.keys(options).sort());
  });

  test.for([
    ["another chain", { chain: "eip155:1", contract: stranger.address }, "WRONG_CHAIN"],
    ["an address without code", { contract: stranger.address }, "WRONG_CONTRACT"],
    ["another contract", { contract: devnet.token.id }, "WRONG_CONTRACT"],
  ])("%s is refused on connecting", async ([, options, code]) => {
    expect((await failure(backend(buyer, options))).code).toBe(code);
  });

  test("another version of the contract is refused on connecting", async () => {
    const node = await proxy();
    const escrow = new Interface(abi);
    const result = escrow.encodeFunctionResult("version", ["crosshold-escrow", 2]);
    node.answer({ eth_call: ([{ data }]) => data === escrow.encodeFunctionData("version") && { result } });
    expect((await failure(backend(buyer, { url: node.url }))).message).toMatch(/is version 2/);
  });
});

describe.for([
  ["HTTP", devnet.url],
  ["WebSocket", socketUrl],
])("over %s", ([, url]) => {
  test("a node that is down gives NETWORK, without the URL's API key", async () => {
    const node = await proxy(url);
    await node.stop();
    const error = await failure(backend(buyer, { url: `${node.url}/v3/my-api-key` }));
    expect(error.code).toBe("NETWORK");
    expect(inspect(error, { depth: null })).not.toContain("my-api-key");
  });

  test("a write gets through a cut line", async () => {
    const node = await proxy(url);
    const client = await backend(buyer, { url: node.url });
    for (const method of ["eth_estimateGas", "eth_sendRawTransaction", "eth_getTransactionReceipt"]) {
      node.inject({ match: (body) => body.includes(method), times: 1, fault: { kind: "cut" } });
    }
    expect((await client.initiate(terms({ fund: true }))).escrow.state).toBe("funded");
  });

  test("a reply that is too long, or malformed, is refused", async () => {
    const node = await proxy(url);
    const client = await backend(buyer, { url: node.url });
    const restore = node.answer({ eth_getBalance: () => ({ result: `0x${"0".repeat(17 << 20)}` }) });
    expect((await failure(client.balance())).message).toMatch(/reply of over/);
    restore();
    node.answer({ eth_getBalance: () => ({ result: "plenty" }) });
    expect((await failure(client.balance())).message).toMatch(/malformed/);
  });

  test("the process exits after close, with a request still unanswered", async () => {
    const node = await proxy(url);
    node.inject({ match: (body) => body.includes("eth_getBlockByNumber"), fault: { kind: "drop-reply" } });
    const config = { backends: { main: { ...devnet.config(buyer), url: node.url } } };
    const script = `
      import { createEscrows } from "@crosshold/core";
      import { evm } from "@crosshold/adapter-evm";
      const escrows = await createEscrows(${JSON.stringify(config)}, { adapters: [evm] });
      const backend = await escrows.backend();
      const head = backend.head().catch((error) => error.code);
      await new Promise((resolve) => setTimeout(resolve, 100));
      await escrows.close();
      console.log(await head, process.getActiveResourcesInfo().includes("Timeout"));`;
    const options = { cwd: new URL("..", import.meta.url), timeout: 60_000 };
    const output = await promisify(execFile)(
      process.execPath,
      ["--input-type=module", "-e", script],
      options,
    );
    expect(output).toEqual({ stdout: "CLOSED false\n", stderr: "" });
  });
});

test("credentials in a URL travel as a header", async () => {
  const seen = [];
  const server = createServer(({ headers }, response) => {
    seen.push(headers.authorization);
    response.writeHead(401).end("no");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const error = await failure(backend(buyer, { url: `http://me:50%%40@127.0.0.1:${server.address().port}` }));
  expect(error.message).toMatch(/HTTP 401/);
  expect(seen[0]).toBe(`Basic ${btoa("me:50%@")}`);
});

test("a node that takes no batches is asked one thing at a time", async () => {
  const node = await proxy();
  const rewrite = () => '{"jsonrpc":"2.0","id":null,"error":{"code":-32600,"message":"invalid request"}}';
  node.inject({ match: (body) => body.startsWith("["), fault: { kind: "rewrite", rewrite } });
  await (await backend(buyer, { url: node.url })).initiate(terms());
  expect(node.requests().filter(({ body }) => body.startsWith("["))).toHaveLength(1);
});

describe("logs spread over 1,200 blocks", () => {
  const { secret, locked } = hashlock();
  const party = devnet.accounts[6];
  const ids = [];
  let since;

  beforeAll(async () => {
    const escrows = await createEscrows(
      { backends: { main: devnet.config(party) } },
      { adapters: [devnet.adapter] },
    );
    const client = await escrows.backend();
    since = (await client.head()).height;
    for (const gap of [0, 0, 1_200]) {
      ids.push((await client.initiate(terms(locked))).escrow.id);
      await rpc("anvil_mine", gap);
    }
    await client.approve(ids[0], { secret });
    await escrows.close();
  });

  test.for([-32602, -32005])("are read through a node that refuses spans over 100 with %i", async (code) => {
    const node = await proxy();
    node.answer({
      eth_getLogs: ([{ fromBlock, toBlock }]) =>
        toBlock - fromBlock >= 100 && { error: { code, message: `Try with [${fromBlock}, ${toBlock}].` } },
    });
    const client = await backend(undefined, { url: node.url });
    expect((await client.query(ids[0])).secret).toBe(secret.reveal());
    expect(node.calls("eth_getLogs")).toHaveLength(2);

    const listed = [];
    let cursor;
    do {
      const page = await client.list({ party: party.address, limit: 2, cursor });
      listed.push(...page.escrows.map(({ id }) => id));
      cursor = page.cursor;
    } while (cursor);
    expect(listed).toEqual(ids);
    const events = await take(7, client.watch({ party: party.address, since }));
    expect(events.at(-1)).toMatchObject({ type: "completed", escrow: { id: ids[0] } });
    expect(node.calls("eth_getLogs").length).toBeLessThan(100);
  });

  test("bring a new escrow's terms in the same request as its state", async () => {
    const node = await proxy();
    const client = await backend(undefined, { url: node.url });
    await client.query(ids[1]);
    const { escrow } = await (await backend(buyer)).initiate(terms({ amount: 123n }));
    const before = node.requests().length;
    expect((await client.query(escrow.id)).amount).toBe(123n);
    expect(node.requests().length - before).toBe(1);
  });

  test.for([
    ["refuses an open range is asked for one once", { error: { code: -32005, message: "Too wide." } }, 1],
    ["finds nothing in recent blocks is asked for the escrow's own", { result: [] }, 2],
  ])("a node that %s", async ([, answer, searches]) => {
    const node = await proxy();
    node.answer({ eth_getLogs: ([{ toBlock }]) => toBlock === "latest" && answer });
    const client = await backend(undefined, { url: node.url });
    for (const id of ids.slice(0, 3)) expect((await client.query(id)).amount).toBe(100n);
    const open = node.calls("eth_getLogs").filter(({ params }) => params[0].toBlock === "latest");
    expect(open).toHaveLength(searches);
  });

  test("a node that has pruned them says so, rather than that there is no escrow", async () => {
    const node = await proxy();
    node.answer({ eth_getLogs: () => ({ result: [] }) });
    const client = await backend(undefined, { url: node.url });
    expect((await failure(client.query(ids[1]))).code).toBe("HISTORY_UNAVAILABLE");
  });

  test("a node that lacks the last block is not believed that it has none", async () => {
    const node = await proxy();
    node.answer({ eth_getLogs: () => ({ result: [] }), eth_getBlockByNumber: () => ({ result: null }) });
    const client = await backend(party, { url: node.url });
    expect((await failure(client.list())).code).toBe("NETWORK");
  });
});
