import { defineConfig } from "vitest/config";
import base from "../../../../vitest.config.js";

export default defineConfig({
  ...base,
  test: { ...base.test, include: ["packages/desk/test/postgres/*.spec.ts"], fileParallelism: false },
});
