import type { Backend, Escrow, EscrowEvent } from "@crosshold/core";
import { useEffect, useState } from "preact/hooks";

export interface Story {
  readonly escrow?: Escrow;
  readonly events: readonly EscrowEvent[];
  readonly error?: unknown;
}

const UNTOLD: Story = { events: [] };

/** An escrow as the chain tells it, whoever acts on it and from wherever. */
export function useStory(backend: Backend, id: string | undefined): Story {
  const [story, setStory] = useState(UNTOLD);

  useEffect(() => {
    if (!id) return;
    const stop = new AbortController();
    const { signal } = stop;

    const follow = async () => {
      for await (const event of backend.watch(id, { signal })) {
        setStory(({ events }) => ({ escrow: event.escrow, events: [...events, event] }));
      }
    };
    // A deadline passes with no transaction, and so with no event.
    const clock = setInterval(async () => {
      const escrow = await backend.query(id, { signal }).catch(() => undefined);
      if (!escrow?.expired) return;
      clearInterval(clock);
      setStory((told) => (told.escrow?.state === escrow.state ? { ...told, escrow } : told));
    }, 2_000);

    follow()
      .catch((error) => setStory((told) => ({ ...told, error })))
      .finally(() => clearInterval(clock));
    return () => {
      stop.abort();
      setStory(UNTOLD);
    };
  }, [backend, id]);

  return id ? story : UNTOLD;
}
