export const DEFAULT_VERSION: string;

/** Builds what is not yet in the cache, and returns the paths of both programs. */
export function build(version: string): { wasmd: string; signer: string };
