import { defineConfig } from "vitest/config";

export default defineConfig({
  ssr: { resolve: { conditions: ["@crosshold/source", "node"] } },
  test: {
    include: ["{packages,bench,examples,scripts}/**/*.test.ts"],
    // Tests that start a process run the built packages.
    globalSetup: "scripts/test-setup.mjs",
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
