import { defineConfig } from "vitest/config";
import base from "../../../../vitest.config.js";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["packages/adapter-ink/test/chopsticks/*.spec.ts"],
    globalSetup: [],
    env: { LOG_LEVEL: "error" },
  },
});
