import { lazyPackage } from "../source/lazy.js";

const v8 = lazyPackage<typeof import("node:v8")>("node:v8");

/** Loading `node:v8` takes 3 ms, which a smaller run does not win back. */
const WORTH_TUNING = 100_000;

let bytesRead = 0;

/**
 * Node 20 has only V8's thorough optimiser, and most runs are over before it has caught up. Given
 * only the hottest functions, and no inlining, it is done several times sooner. Newer versions have a
 * quick optimiser too, and are left alone.
 */
export function tuneFor(bytes: number): void {
  const isDue = bytesRead < WORTH_TUNING && bytesRead + bytes >= WORTH_TUNING;
  bytesRead += bytes;
  if (isDue && process.versions.v8.startsWith("11.")) {
    v8().setFlagsFromString("--no-turbo-inlining --interrupt-budget=300000");
  }
}
