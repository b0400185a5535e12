// Runs under Wine, where Node cannot use a Unix pipe. It starts css-tool as a job file asks, and writes the result there.
const { spawn } = require("node:child_process");
const { openSync, readFileSync, writeFileSync } = require("node:fs");

const jobFile = process.argv[2];
const { args, input, endsAfter, open, readLocked } = JSON.parse(
  readFileSync(jobFile, "utf8"),
);

for (const path of open) openSync(path, "r");

// Node cannot open a file so that others may only read it, but the shell's `<` does.
const child = readLocked
  ? spawn(
      [process.execPath, ...args].map((word) => `"${word}"`).join(" ") +
        ` < "${readLocked}"`,
      { shell: true },
    )
  : spawn(process.execPath, args);

const result = { out: "", err: "" };
child.stderr.setEncoding("utf8").on("data", (text) => (result.err += text));
child.stdout.setEncoding("utf8").on("data", (text) => {
  result.out += text;
  if (endsAfter && result.out.includes(endsAfter)) child.stdin.end();
});
child.on("close", (code) =>
  writeFileSync(jobFile, JSON.stringify({ code, ...result })),
);
// A command that reads no input may have closed it already.
child.stdin.on("error", () => undefined).write(input);
if (!endsAfter) child.stdin.end();
