// Written by `pnpm build:contract`. Do not edit.

/** The SHA-256 of the contract's wasm, by which a chain knows the code. */
export const checksum: string = "c02882145a09acef6a0de2d22b1800c0d99b536abb3c6fb391e9bddbd2306349";
