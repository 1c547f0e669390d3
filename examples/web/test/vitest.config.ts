import { defineConfig } from "vitest/config";
import base from "../../../vitest.config.js";

export default defineConfig({
  ...base,
  test: { ...base.test, include: ["examples/web/test/*.spec.ts"], expect: { poll: { timeout: 30_000 } } },
});
