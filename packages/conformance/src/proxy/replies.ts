interface Wait {
  /** The ids that are still unanswered. */
  readonly ids: Set<string>;
  readonly parts: string[];
  resolve(reply: string): void;
  reject(error: Error): void;
}

/** Pairs the replies on one WebSocket with their requests, by JSON `id`. */
export class Replies {
  readonly #waits = new Set<Wait>();

  /** The reply to `request`. It is empty if the request has no id, and so expects none. */
  to(request: string): Promise<string> {
    const ids = new Set(idsOf(request));
    if (ids.size === 0) return Promise.resolve("");
    return new Promise((resolve, reject) => this.#waits.add({ ids, parts: [], resolve, reject }));
  }

  /** Takes `message` if something waits for it. */
  claim(message: string): boolean {
    const ids = this.#waits.size > 0 ? idsOf(message) : [];
    const wait = [...this.#waits].find((each) => ids.some((id) => each.ids.has(id)));
    if (!wait) return false;
    wait.parts.push(message);
    for (const id of ids) wait.ids.delete(id);
    // An array answers a whole batch. Some servers answer each of its calls in a message of its own instead.
    if (wait.ids.size === 0 || message.trimStart().startsWith("[")) {
      this.#waits.delete(wait);
      wait.resolve(wait.parts.length === 1 ? message : `[${wait.parts.join(",")}]`);
    }
    return true;
  }

  abandon(): void {
    for (const wait of this.#waits)
      wait.reject(new Error("The connection closed before the target replied."));
    this.#waits.clear();
  }
}

function idsOf(message: string): string[] {
  try {
    const calls: ({ id?: unknown } | null)[] = [JSON.parse(message)].flat();
    return calls.flatMap((call) =>
      call?.id === undefined || call.id === null ? [] : JSON.stringify(call.id),
    );
  } catch {
    return [];
  }
}
