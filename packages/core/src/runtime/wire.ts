import typedi, { ContainerInstance } from "typedi";
import type { EscrowsOptions } from "../escrows.js";
import { ADAPTERS, CLOCK, LOGGER, type Logger } from "../tokens.js";
import { Locks } from "./locks.js";
import { Nonces } from "./nonces.js";
import { Redactor } from "./redactor.js";
import type { Services } from "./session.js";
import { systemClock } from "./system-clock.js";
import { Waits } from "./waits.js";

const SILENT: Logger = { debug() {}, info() {}, warn() {}, error() {} };

/** A container of its own for one `createEscrows`. Made with `new`, it stays out of typedi's global registry. */
export function createContainer(options: EscrowsOptions): ContainerInstance {
  // Two of typedi's modules import each other, and only its default export loads them in the right order.
  // Unless that is used, esbuild drops it, and a bundle without code splitting throws as it starts.
  Object.keys(typedi);
  const container = new ContainerInstance("crosshold");
  container.set(ADAPTERS, options.adapters ?? []);
  container.set(CLOCK, options.clock ?? systemClock);
  container.set(LOGGER, options.logger ?? SILENT);
  options.configure?.(container);
  return container;
}

export function createServices(container: ContainerInstance): Services {
  const clock = container.get(CLOCK);
  const given = container.get(LOGGER);
  const redactor = new Redactor();
  const logger = given === SILENT ? given : redactor.logger(given);
  return {
    clock,
    logger,
    redactor,
    waits: new Waits(clock, logger),
    locks: new Locks(),
    nonces: new Nonces(),
  };
}
