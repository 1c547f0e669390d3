// Written by `pnpm build:contract`. Do not edit.

/** The SHA-256 of the contract's wasm, by which a chain knows the code. */
export const checksum: string = "949e286f3eea422392fe48b2f94783697d4c7b0f5a9af6e7e44e3735b93fc4fc";
