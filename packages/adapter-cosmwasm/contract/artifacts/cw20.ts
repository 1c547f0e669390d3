// Written by `pnpm build:contract`. Do not edit.

/** The SHA-256 of the contract's wasm, by which a chain knows the code. */
export const checksum: string = "7420ad78a02b605ce9bb86bbb71ce56813221e575300a61623fe97b53c6fb10f";
