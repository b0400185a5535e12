// Loaded before a Node program, this writes its peak resident memory in kilobytes to descriptor 3.
const { existsSync, readFileSync, writeSync } = require("node:fs");

// On Linux, `maxRSS` starts from that of the parent process.
const STATUS = "/proc/self/status";
const peak = () =>
  existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1]
    : process.resourceUsage().maxRSS;

process.on("exit", () => writeSync(3, String(peak())));
