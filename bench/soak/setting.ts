import { createEscrows } from "@crosshold/core";
import type { Node } from "../chains/start-node.js";
import { deadlinesFrom, type Setting } from "./plan/deals.js";

const CLIENTS = 2;

/** Asks a chain what can be planned on it, and shares its accounts out among the clients. */
export async function settingOf(node: Node): Promise<Setting> {
  const escrows = await createEscrows({ backends: { reader: node.config() } }, { adapters: [node.adapter] });
  try {
    const reader = await escrows.backend("reader");
    const { token = "native", accounts } = node;
    return {
      ...deadlinesFrom(await node.time()),
      capabilities: reader.capabilities,
      groups: Array.from({ length: CLIENTS }, (_, client) =>
        accounts.filter((_, index) => index % CLIENTS === client).map(({ address }) => address),
      ),
      coins: {
        native: { asset: "native", decimals: reader.feeCurrency.decimals },
        token: { asset: token, decimals: (await reader.describe(token)).decimals },
      },
    };
  } finally {
    await escrows.close();
  }
}
