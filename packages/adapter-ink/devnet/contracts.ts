// Apart from furnish.ts, so that users' compilers never read polkadot.js's declarations, which have errors.

/** The address of each contract on a devnet. */
export type Contracts = Readonly<Record<"escrow" | "classic" | "psp22" | "psp34", string>>;
