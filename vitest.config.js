import { defineConfig } from "vitest/config";

const testTimeout = 120_000;

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**", "test/install/**"],
          testTimeout,
        },
      },
      { test: { name: "browser", include: ["test/browser/*.test.ts"], testTimeout } },
      { test: { name: "install", include: ["test/install/*.test.ts"], testTimeout: 5 * testTimeout } },
    ],
  },
});
