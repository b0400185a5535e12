// Loads the bundle of one command from V8's cached bytecode, which spares every run its compilation.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const COMMANDS = ["fmt", "check", "ast", "tokens", "highlight", "stats"];

/** Without a command css-tool highlights, and any bundle can print the help. */
function bundleOf(command) {
  return join(__dirname, "../dist/cli", `${COMMANDS.includes(command) ? command : "highlight"}.js`);
}

function cacheOf(command) {
  return `${bundleOf(command)}.cache`;
}

function readCache(command) {
  try {
    return readFileSync(cacheOf(command));
  } catch {
    return undefined;
  }
}

/** V8 rejects a cache that another version made, and then compiles as usual. */
function load(command) {
  const filename = bundleOf(command);
  // A bundle is ASCII, and Latin-1 is the quickest way to read that.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readCache(command) });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, filename);
  return { start: bundle.exports.start, script };
}

module.exports = { bundleOf, cacheOf, COMMANDS, load };
