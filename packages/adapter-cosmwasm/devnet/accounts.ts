import type { DevnetAccount } from "@crosshold/core/adapter";

export const CHAIN_ID = "crosshold-1";
export const PREFIX = "wasm";
/** The native coin, in which fees are paid. */
export const NATIVE = "ustake";
/** A second bank denom. */
export const STABLE = "uusd";
/** The least that the node takes for a unit of gas. */
export const GAS_PRICE = `0.025${NATIVE}`;

/** Each key is the SHA-256 of "crosshold devnet N", where N is its index. */
export const accounts: readonly DevnetAccount[] = [
  {
    address: "wasm1ce4myx5mj3zfkwfvuk3eqd3g7pyqdsk06z3jn9",
    key: "e468c60b46d20e8687e152bf2d9f05c008341e1211d5c0527d8a0be09178340e",
  },
  {
    address: "wasm1qy8u4tqk8nxaax0zx4lffc6mxfszjagqshsd0c",
    key: "8fdba45562943e5ea86940e1bf06a7f27ed1c732c77e9bdb31caa77fcd668f89",
  },
  {
    address: "wasm1qz3smpravhrgz392qgcm6mnnfufpwanuf4uqcf",
    key: "fe14aed1d8880983937001f97676027e150ff970544bf69f5a926362fe48d032",
  },
  {
    address: "wasm1t0u35f2haft3ucueak35vzt4n7k6prukefa6s0",
    key: "30662c61120fbb5a743dbd7d9e72a00a00f3644f25ee7e9ebda63fc1614f8f4b",
  },
  {
    address: "wasm1djzl2rflwcdtjtncgr3ujg5ntg8fzpkekfe7c4",
    key: "7e04e28930750ded6fa05fb33161f3fc9b859f9457b486db2ccb8a0bb3d98cec",
  },
  {
    address: "wasm143hlzectmqux9s5xmwf8jemyd4yhca648m0jjn",
    key: "032cb4d9a6795d790965bbcdd419ba628a3c18b6934141fee31c1e6d67ca3a86",
  },
  {
    address: "wasm15jzt7x7tdn2vyszultjcm25cyak0eu8mgqelfa",
    key: "b1e3bbc659cabfa104d27f8294d9728f86c1094940405fe00c48bb2b47ac63a3",
  },
  {
    address: "wasm1l7wnhp0cjrgxgcq7dtzx94cymfeyyvcgqyjenq",
    key: "7012280f5236469e41d43c6895a7c501495e9e7d731d3991c701510ed227e816",
  },
  {
    address: "wasm1f5g3g8604vgdg4sedxgc4xq87zhvfjx66g36mp",
    key: "583c18e7381f5ed17d9a469005b9fdc608175a9fa34fde83628b271d3a49b27e",
  },
  {
    address: "wasm19w4z2nmf0h9vwdlr6g4ztvs7463ms9te7kj76a",
    key: "15505a4b5b4f7de83daa8cef7ec7696a5d4cb90e30c8471f332eccc80d85e3c5",
  },
];

/** Deploys and mints, so that doing so moves no balance or sequence of `accounts`. */
export const deployer: DevnetAccount = {
  address: "wasm1nm4xu4ttptp4elmjdk9lwq7t25r87jz2p2qhlr",
  key: "b116fdd930cbe63a29e822fc9f20d78c3dedf2b4d5a976472dedad9e14fffe18",
};

/** What each account starts with, of each denom and of the CW20: a million, at 6 decimals. */
export const ENDOWMENT = "1000000000000";

/** The bank's `balances`, as in a genesis file. */
export const genesisBalances = [...accounts, deployer].map(({ address }) => ({
  address,
  coins: [NATIVE, STABLE].map((denom) => ({ denom, amount: ENDOWMENT })),
}));

/** The bank's `denom_metadata`, as in a genesis file. */
export const denomMetadata = [NATIVE, STABLE].map((base) => {
  const display = base.slice(1);
  const symbol = display.toUpperCase();
  const denom_units = [
    { denom: base, exponent: 0, aliases: [] },
    { denom: display, exponent: 6, aliases: [] },
  ];
  return { description: "", denom_units, base, display, name: symbol, symbol };
});
