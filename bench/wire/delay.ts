import { fork } from "node:child_process";
import { once } from "node:events";

export interface Line {
  readonly url: string;
  stop(): Promise<void>;
}

/**
 * Puts a local node `roundTrip` milliseconds away. Every byte is held for half of that in each direction, so HTTP,
 * WebSocket and pushed messages fare alike. It has a process of its own, so that a busy client cannot stretch it.
 */
export async function startDelay(target: string, roundTrip: number): Promise<Line> {
  if (roundTrip === 0) return { url: target, stop: async () => {} };
  const { protocol, port } = new URL(target);
  const child = fork(new URL("./delay-process.ts", import.meta.url), [port, String(roundTrip / 2)]);
  const exited = once(child, "exit");
  const ended = exited.then(([code]) => Promise.reject(new Error(`The delay line ended with ${code}.`)));
  const [listening] = await Promise.race([once(child, "message"), ended]);
  return {
    url: `${protocol}//127.0.0.1:${listening}`,
    async stop() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}
