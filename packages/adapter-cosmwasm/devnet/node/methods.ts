import { fromBase64, fromHex, toBase64, toHex } from "@cosmjs/encoding";
import { CHAIN_ID } from "../accounts.js";
import { ChainError } from "../app/errors.js";
import type { TxResult } from "../app/transaction.js";
import { type Block, type Chain, hashOf, type IncludedTx, SECOND } from "./chain.js";
import { parseSearch } from "./search.js";

/** A request's named parameters. */
export type Params = Readonly<Record<string, unknown>>;

const EMPTY = hashOf("");
const VALIDATOR = EMPTY.slice(0, 40);
const LARGEST_PAGE = 100;

function timestamp({ time }: Block): string {
  const whole = new Date(Number(time / SECOND) * 1_000).toISOString().slice(0, -5);
  return `${whole}${`.${String(time % SECOND).padStart(9, "0")}`.replace(/\.?0*$/, "")}Z`;
}

const blockId = (block?: Block) => ({
  hash: block?.hash ?? "",
  parts: { total: block ? 1 : 0, hash: block?.hash ?? "" },
});

const commit = (block?: Block) => ({
  height: String(block?.height ?? 0),
  round: 0,
  block_id: blockId(block),
  signatures: [],
});

const txResult = ({ code, codespace, data, log, gasWanted, gasUsed, events }: TxResult) => ({
  code,
  data: data.length ? toBase64(data) : null,
  log,
  info: "",
  gas_wanted: String(gasWanted),
  gas_used: String(gasUsed),
  events: events.map(({ type, attributes }) => ({
    type,
    attributes: attributes.map((pair) => ({ ...pair, index: true })),
  })),
  codespace,
});

const txResponse = ({ hash, height, index, result, bytes }: IncludedTx) => ({
  hash,
  height: String(height),
  index,
  tx_result: txResult(result),
  tx: toBase64(bytes),
});

/** The part of CometBFT 0.37's JSON-RPC that clients use. What a method throws is its error's `data`. */
export function methods(chain: Chain): Record<string, (params: Params) => unknown> {
  function blockAt({ height: asked }: Params): Block {
    const height = Number(asked ?? chain.head.height);
    const block = chain.blocks[height - 1];
    if (block) return block;
    if (!(height > 0)) throw new Error(`height must be greater than 0, but got ${height}`);
    throw new Error(
      `height ${height} must be less than or equal to the current blockchain height ${chain.head.height}`,
    );
  }

  const header = (block: Block) => ({
    version: { block: "11" },
    chain_id: CHAIN_ID,
    height: String(block.height),
    time: timestamp(block),
    last_block_id: blockId(chain.blocks[block.height - 2]),
    last_commit_hash: EMPTY,
    data_hash: EMPTY,
    validators_hash: EMPTY,
    next_validators_hash: EMPTY,
    consensus_hash: EMPTY,
    app_hash: EMPTY,
    last_results_hash: EMPTY,
    evidence_hash: EMPTY,
    proposer_address: VALIDATOR,
  });

  const sync = (end: string, block: Block) => ({
    [`${end}_block_hash`]: block.hash,
    [`${end}_app_hash`]: EMPTY,
    [`${end}_block_height`]: String(block.height),
    [`${end}_block_time`]: timestamp(block),
  });

  return {
    health: () => ({}),
    status: () => ({
      node_info: {
        protocol_version: { p2p: "8", block: "11", app: "0" },
        id: VALIDATOR.toLowerCase(),
        listen_addr: "tcp://127.0.0.1:0",
        network: CHAIN_ID,
        version: "0.37.2",
        channels: "40202122233038606100",
        moniker: "crosshold-devnet",
        other: { tx_index: "on", rpc_address: "" },
      },
      sync_info: {
        ...sync("latest", chain.head),
        ...sync("earliest", blockAt({ height: 1 })),
        catching_up: false,
      },
      validator_info: {
        address: VALIDATOR,
        pub_key: { type: "tendermint/PubKeyEd25519", value: toBase64(fromHex(EMPTY)) },
        voting_power: "1",
      },
    }),
    abci_info: () => ({
      response: {
        data: "WasmApp",
        last_block_height: String(chain.head.height),
        last_block_app_hash: toBase64(fromHex(EMPTY)),
      },
    }),
    abci_query(params) {
      const height = Number(params.height ?? 0) || chain.head.height;
      const response = {
        code: 0,
        log: "",
        info: "",
        index: "0",
        key: null,
        value: null,
        proofOps: null,
        height: String(height),
        codespace: "",
      };
      try {
        const value = chain.query(String(params.path), fromHex(String(params.data ?? "")), height);
        return { response: { ...response, value: toBase64(value) || null } };
      } catch (error) {
        if (!(error instanceof ChainError)) throw error;
        return {
          response: { ...response, code: error.code, codespace: error.codespace, log: error.message },
        };
      }
    },
    broadcast_tx_sync({ tx }) {
      const bytes = fromBase64(String(tx));
      const { code, log, codespace } = chain.broadcast(bytes);
      return { code, data: "", log, codespace, hash: hashOf(bytes) };
    },
    unconfirmed_txs({ limit }) {
      const txs = chain.mempool.slice(0, Math.min(Number(limit ?? 30), LARGEST_PAGE)).map(toBase64);
      const bytes = chain.mempool.reduce((sum, tx) => sum + tx.length, 0);
      return {
        n_txs: String(txs.length),
        total: String(chain.mempool.length),
        total_bytes: String(bytes),
        txs,
      };
    },
    tx(params) {
      const hash = toHex(fromBase64(String(params.hash))).toUpperCase();
      const tx = chain.txs.get(hash);
      if (!tx) throw new Error(`tx (${hash}) not found`);
      return txResponse(tx);
    },
    tx_search({ query, page: asked, per_page, order_by }) {
      if (String(query).length > 512) throw new Error("maximum query length exceeded");
      const found = [...chain.txs.values()].filter(parseSearch(String(query)));
      if (order_by === "desc") found.reverse();
      else if (order_by && order_by !== "asc")
        throw new Error("expected order_by to be either `asc` or `desc` or empty");
      const size = Number(per_page) > 0 ? Math.min(Number(per_page), LARGEST_PAGE) : 30;
      const [page, pages] = [Number(asked ?? 1), Math.max(1, Math.ceil(found.length / size))];
      if (!(page >= 1 && page <= pages))
        throw new Error(`page should be within [1, ${pages}] range, given ${page}`);
      return {
        txs: found.slice((page - 1) * size, page * size).map(txResponse),
        total_count: String(found.length),
      };
    },
    block(params) {
      const block = blockAt(params);
      const data = { txs: block.txs.map(({ bytes }) => toBase64(bytes)) };
      const last_commit = commit(chain.blocks[block.height - 2]);
      return {
        block_id: blockId(block),
        block: { header: header(block), data, evidence: { evidence: [] }, last_commit },
      };
    },
    block_results(params) {
      const { height, txs } = blockAt(params);
      return {
        height: String(height),
        txs_results: txs.length ? txs.map(({ result }) => txResult(result)) : null,
        begin_block_events: null,
        end_block_events: null,
        validator_updates: null,
        consensus_param_updates: null,
      };
    },
    header: (params) => ({ header: header(blockAt(params)) }),
    commit: (params) => ({
      signed_header: { header: header(blockAt(params)), commit: commit(blockAt(params)) },
      canonical: true,
    }),
  };
}
