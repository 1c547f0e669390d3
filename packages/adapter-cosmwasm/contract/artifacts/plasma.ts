// Written by `pnpm build:contract`. Do not edit.

/** The SHA-256 of the contract's wasm, by which a chain knows the code. */
export const checksum: string = "ce2504143704a37e37b847d6996e99aa50e5bbcf1e888c113d52ee26d0ba536a";
