import { expect, test } from "vitest";
import { GasMeter, OutOfGas } from "../app/gas.js";
import { History } from "../app/store.js";
import { compile, run } from "./instance.js";
import { FUEL, meter } from "./meter.js";

const section = (id, ...bytes) => [id, bytes.length, ...bytes];

/** A module that exports `body` as the function `f`. */
const moduleOf = (...body) =>
  Uint8Array.from([
    ...Buffer.from("\0asm\x01\0\0\0"),
    ...section(1, 1, 0x60, 0, 0),
    ...section(2, 0),
    ...section(3, 1, 0),
    ...section(6, 0),
    ...section(7, 1, 1, ...Buffer.from("f"), 0, 0),
    ...section(10, 1, body.length + 2, 0, ...body, 0x0b),
  ]);

test("each operation costs one unit of fuel", () => {
  const [constant, drop, nop] = [0x41, 0x1a, 0x01];
  const { exports } = new WebAssembly.Instance(
    new WebAssembly.Module(meter(moduleOf(constant, 7, drop, nop))),
    {},
  );
  exports[FUEL].value = 10;
  exports.f();
  expect(exports[FUEL].value).toBe(6);
});

test.each([1_000, 1e12])("a loop that never ends uses all of %d gas, and stops", (limit) => {
  const module = new WebAssembly.Module(meter(moduleOf(0x03, 0x40, 0x0c, 0, 0x0b)));
  const ctx = { gas: new GasMeter(limit), state: new History().at(0) };
  expect(() => run(module, { ctx }, "f", [])).toThrow(OutOfGas);
  expect(ctx.gas.used).toBe(limit);
});

test("what is no contract is refused", () => {
  expect(() => compile(Uint8Array.of(1, 2, 3))).toThrow("could not be deserialized");
  expect(() => compile(moduleOf())).toThrow('required export: "interface_version_8"');
});
