/** A weight's two dimensions: picoseconds on the reference machine, and bytes of proof. */
export type Weights = { readonly refTime: bigint; readonly proofSize: bigint };

/** Combines weights one dimension at a time. */
export function each(combine: (...parts: bigint[]) => bigint, ...weights: Weights[]): Weights {
  return {
    refTime: combine(...weights.map(({ refTime }) => refTime)),
    proofSize: combine(...weights.map(({ proofSize }) => proofSize)),
  };
}

export function weightsOf({ refTime, proofSize }: { refTime: unknown; proofSize: unknown }): Weights {
  return { refTime: BigInt(String(refTime)), proofSize: BigInt(String(proofSize)) };
}

const ascending = (values: bigint[]) => values.sort((a, b) => Number(a - b));

export const max = (...values: bigint[]) => ascending(values).at(-1) ?? 0n;
export const min = (...values: bigint[]) => ascending(values).at(0) ?? 0n;
