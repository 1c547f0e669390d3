// Written by `pnpm build:contract`. Do not edit.

/** The SHA-256 of the contract's wasm, by which a chain knows the code. */
export const checksum: string = "77412bf365f14be369a11740205ea2f1e673d5e7ed41513c66c62f41272966f1";
