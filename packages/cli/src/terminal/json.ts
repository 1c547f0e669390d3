import { escaped } from "./escape.js";

/** One line of JSON, with each `bigint` as a string. */
export function toJson(value: unknown): string {
  return escaped(JSON.stringify(value, (_, each) => (typeof each === "bigint" ? each.toString() : each)));
}

/** Standard output for a program: exactly one JSON value, or with `--jsonl` one on each line. */
export class JsonOutput {
  #state: "empty" | "streaming" | "finished" = "empty";

  private constructor(private readonly lines: boolean) {}

  static askedFor(args: readonly string[]): JsonOutput | undefined {
    const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
    if (flags.includes("--json")) return new JsonOutput(false);
    return flags.includes("--jsonl") ? new JsonOutput(true) : undefined;
  }

  get finished(): boolean {
    return this.#state === "finished";
  }

  /** Writes the next item of an array that is still growing. */
  item(value: unknown): void {
    const before = this.lines ? "" : this.#state === "empty" ? "[" : ",";
    process.stdout.write(`${before}${toJson(value)}\n`);
    this.#state = "streaming";
  }

  /** Closes the array. */
  endItems(): void {
    if (!this.lines) process.stdout.write(this.#state === "empty" ? "[]\n" : "]\n");
    this.#state = "finished";
  }

  /** Writes the whole value, or the last item where an array has been begun. */
  finish(value: unknown): void {
    if (this.#state === "streaming") {
      this.item(value);
      this.endItems();
    } else {
      process.stdout.write(`${toJson(value)}\n`);
      this.#state = "finished";
    }
  }
}
