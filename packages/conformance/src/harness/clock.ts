import type { Clock } from "@crosshold/core";

/** The system's clock, which a case can also push forward, so that no case has to sit out a timeout. */
export class SkippingClock implements Clock {
  #skipped = 0;
  readonly #timers = new Set<{ readonly due: number; fire(): void }>();

  now(): number {
    return Date.now() + this.#skipped;
  }

  schedule(callback: () => void, milliseconds: number): () => void {
    const cancel = () => {
      clearTimeout(handle);
      this.#timers.delete(timer);
    };
    const fire = () => {
      cancel();
      callback();
    };
    const timer = { due: this.now() + milliseconds, fire };
    const handle = setTimeout(fire, milliseconds);
    this.#timers.add(timer);
    return cancel;
  }

  skip(milliseconds: number): void {
    this.#skipped += milliseconds;
    for (const timer of [...this.#timers].sort((a, b) => a.due - b.due)) {
      if (timer.due <= this.now() && this.#timers.has(timer)) timer.fire();
    }
  }
}
