import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/build-site.ts",
    // Only to end a hang. No test asserts a time.
    testTimeout: 600_000,
    hookTimeout: 300_000,
  },
});
