/** A panic in Go: no reply sees it, unless its sub-message has a gas limit. Its message is the location. */
export class OutOfGas extends Error {}

/** Counts SDK gas, at the default prices of the SDK's key-value store. */
export class GasMeter {
  used = 0;
  readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  get left(): number {
    return Math.max(0, this.limit - this.used);
  }

  consume(amount: number, location: string): void {
    this.used += amount;
    if (this.used > this.limit) throw new OutOfGas(location);
  }

  read(bytes: number): void {
    this.consume(1_000, "ReadFlat");
    this.consume(3 * bytes, "ReadPerByte");
  }

  write(bytes: number): void {
    this.consume(2_000, "WriteFlat");
    this.consume(30 * bytes, "WritePerByte");
  }

  has(): void {
    this.consume(1_000, "Has");
  }

  delete(): void {
    this.consume(1_000, "Delete");
  }

  step(bytes: number): void {
    this.consume(3 * bytes, "ValuePerByte");
    this.consume(30, "IterNextFlat");
  }
}
