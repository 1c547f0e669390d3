import { type FurnishOptions, type Furniture, furnish } from "../devnet/furnish.js";
import { startNode, type WasmdNode } from "./node.js";

/** Starts a real wasmd of `version`, and furnishes it as the devnet is furnished. */
export async function startWasmd(version: string, options: FurnishOptions): Promise<Furniture & WasmdNode> {
  const node = await startNode(version);
  try {
    return { ...(await furnish(node.url, options)), ...node };
  } catch (error) {
    await node.stop();
    throw error;
  }
}
