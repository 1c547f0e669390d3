// Written by `pnpm build:contract`. Do not edit.

/** The SHA-256 of the contract's wasm, by which a chain knows the code. */
export const checksum: string = "225ea39cf2a5de25ac7e6eafe3020398bd2bedc8e9ee981f9a3b1bf2bb21f58f";
