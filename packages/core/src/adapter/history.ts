import { isCrossholdError } from "../errors.js";

/** Gives `undefined` where the answer lies before the node's history. */
export async function unlessPruned<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (isCrossholdError(error, "HISTORY_UNAVAILABLE")) return undefined;
    throw error;
  }
}

/**
 * The block in which something irreversible happened: above the height `after`, and no later than `by`.
 * It steps back in doubling strides and then bisects, so it takes about 2 log₂(age) looks, at recent blocks first.
 *
 * `happenedBy` gives `undefined` where the node's state is pruned, and the search turns back from there.
 * The height is `proven` if the block before it was seen, and it had not happened yet.
 */
export async function findBlock(
  { after, by }: { readonly after: number; readonly by: number },
  happenedBy: (height: number) => Promise<boolean | undefined>,
): Promise<{ readonly height: number; readonly proven: boolean }> {
  let proven = false;
  for (let stride = 1; by - after > 1; stride *= 2) {
    const height = Math.max(by - stride, Math.floor((after + by) / 2));
    const happened = await happenedBy(height);
    if (happened) by = height;
    else [after, proven] = [height, happened === false];
  }
  return { height: by, proven };
}
