import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const testTimeout = 120_000;

/** Tests that take minutes, or need more than Node. */
function apart(name, options) {
  return { test: { name, include: [`test/${name}/*.test.ts`], testTimeout: 5 * testTimeout, ...options } };
}

export default defineConfig({
  test: {
    // The main process only waits, so it needs no core of its own.
    maxWorkers: availableParallelism(),
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/{slow,browser,install,windows,vscode}/**"],
          isolate: false,
          testTimeout,
        },
      },
      apart("slow"),
      apart("browser"),
      apart("install", { globalSetup: "test/support/install.ts" }),
      // Now and then a process under Wine ends with no result at all.
      apart("windows", { globalSetup: "test/support/wine.ts", retry: 2 }),
      apart("vscode", { hookTimeout: 5 * testTimeout, expect: { poll: { timeout: testTimeout, interval: 200 } } }),
    ],
  },
});
