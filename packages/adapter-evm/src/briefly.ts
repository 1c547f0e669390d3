const PATIENCE = 3_000;
const PAUSE = 200;

/** Looks until there is an answer, for as long as a replica or a wallet usually lags. */
export async function briefly<T>(look: () => Promise<T | undefined>): Promise<T | undefined> {
  const deadline = performance.now() + PATIENCE;
  for (;;) {
    const found = await look();
    if (found !== undefined || performance.now() >= deadline) return found;
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
  }
}
