import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

// A certificate bundle adds tens of milliseconds to every start of Node.
export const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function run([command, ...args], { input = "", cwd }) {
  const result = spawnSync(command, args, {
    cwd,
    env: ENV,
    input,
    stdio: ["pipe", "pipe", "pipe", "pipe"],
    maxBuffer: 2 ** 31 - 1,
  });
  if (result.status === null || result.status > 1) {
    throw new Error(`${command} ${args.join(" ")} failed: ${result.error ?? result.stderr}`);
  }
  return result;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function percentile95(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * 0.95)];
}

/**
 * The median milliseconds of each command as a whole process, taken in turn after one warm-up round.
 * `options.before` runs ahead of each, and is not timed.
 */
export function race(commands, options, rounds) {
  const times = commands.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    commands.forEach((command, index) => {
      options.before?.();
      const start = performance.now();
      run(command, options);
      if (round > 0) times[index].push(performance.now() - start);
    });
  }
  return times.map(median);
}

/** In megabytes, for a command that starts with Node. */
export function peakMemory([node, ...args], options) {
  const probe = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));
  return (Number(run([node, "-r", probe, ...args], options).output[3]) * 1024) / 1e6;
}
