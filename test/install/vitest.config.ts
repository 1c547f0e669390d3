import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["test/install/*.spec.ts"],
    globalSetup: "test/install/setup.ts",
    // Room for an empty npm cache.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
