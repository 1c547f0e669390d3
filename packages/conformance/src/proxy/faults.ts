/** What goes wrong with a request. */
export type Fault =
  /** The request reaches the target late, even if its sender has given up by then. */
  | { readonly kind: "delay"; readonly milliseconds: number }
  /** The target never sees the request. The sender hears nothing, not even an error. */
  | { readonly kind: "drop-request" }
  /** The target handles the request. The sender hears nothing, not even an error. */
  | { readonly kind: "drop-reply" }
  /** The sender's connection is destroyed, and the target never sees the request. */
  | { readonly kind: "cut" }
  /**
   * The proxy answers with this HTTP status itself. On WebSocket it so answers a handshake, whose body is
   * empty; a message can have no status, so its socket is closed with 1013, "try again later".
   */
  | { readonly kind: "status"; readonly status: number; readonly headers?: Readonly<Record<string, string>> }
  /**
   * The sender gets what `rewrite` returns. `forward` sends the request, or another body, to the target and
   * returns its reply. If `rewrite` throws, the connection is destroyed.
   */
  | {
      readonly kind: "rewrite";
      rewrite(request: string, forward: (body?: string) => Promise<string>): Promise<string> | string;
    };

/** A fault, and the requests that it strikes. */
export interface Injection {
  /** Sees the request's body. Default: every request. */
  readonly match?: (body: string) => boolean;
  /** Default: no limit. */
  readonly times?: number;
  readonly fault: Fault;
}

/** A request as its sender wrote it, or a reply as its receiver was to get it. */
export interface Traffic {
  readonly direction: "request" | "reply";
  readonly body: string;
}

/** The faults in force. Of those that match a request, the oldest strikes it. */
export class Faults {
  readonly #active = new Set<Injection & { left: number }>();

  add(injection: Injection): () => void {
    const entry = { ...injection, left: injection.times ?? Number.POSITIVE_INFINITY };
    this.#active.add(entry);
    return () => void this.#active.delete(entry);
  }

  /** Uses up one strike of the fault that applies to `body`, if any does. */
  take(body: string, kind?: Fault["kind"]): Fault | undefined {
    for (const entry of this.#active) {
      if (entry.left <= 0 || (kind && entry.fault.kind !== kind)) continue;
      if (entry.match && !entry.match(body)) continue;
      entry.left--;
      return entry.fault;
    }
    return undefined;
  }

  clear(): void {
    this.#active.clear();
  }
}
