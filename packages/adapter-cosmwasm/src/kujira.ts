import { type BackendConfig, CrossholdError } from "@crosshold/core";
import { quoted } from "@crosshold/core/adapter";
// The package's index takes seconds to load. This module of it imports nothing.
import { CHAIN_INFO } from "kujira.js/lib/cjs/network.js";

const NETWORKS = ["kaiyo-1", "harpoon-4", "pond-1"] as const;

/** Kujira's mainnet, its testnet, and a local Pond. */
export type KujiraNetwork = (typeof NETWORKS)[number];

/** Where Fuzion says that it deployed Plasma OTC. */
export const PLASMA_CONTRACTS = Object.freeze({
  "kaiyo-1": "kujira1daem6pjw74e8sgcp60cxw2l72q43045ge27t7z5q2q2xqkyge44sxlqnf8",
  "harpoon-4": "kujira12xtsmfr8x6uv37dvdlxdkhu0egyudnkwvflkw55qv55jjg0spq0s6qm78t",
});

/**
 * A backend's config for a Kujira network: its prefix, its gas price, and the denoms that `kujira.js` lists for it.
 * Add the `url` of a node, since that package's own list is stale, and a `contract`.
 */
export function kujira(network: KujiraNetwork): BackendConfig {
  if (!NETWORKS.includes(network)) {
    throw new CrossholdError(
      "INVALID_CONFIG",
      `${quoted(network)} is not a Kujira network. Use one of: ${NETWORKS.join(", ")}.`,
    );
  }
  const { bech32Config, feeCurrencies, currencies } = CHAIN_INFO[network];
  const [coin] = feeCurrencies;
  return {
    adapter: "cosmwasm",
    chain: `cosmos:${network}`,
    prefix: bech32Config?.bech32PrefixAccAddr,
    gasPrice: `${coin?.gasPriceStep?.low}${coin?.coinMinimalDenom}`,
    denoms: Object.fromEntries(
      currencies.map((each) => [
        each.coinMinimalDenom,
        { symbol: each.coinDenom, decimals: each.coinDecimals },
      ]),
    ),
  };
}
