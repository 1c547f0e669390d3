// Written by `pnpm build:contract`. Do not edit.

/** The SHA-256 of the contract's wasm, by which a chain knows the code. */
export const checksum: string = "93c3f68c0ffea8eb4b40ea1f0b560725ae0d81ebc1a7138f2e7ec6235baa4ec0";
