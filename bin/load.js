// Loads the bundled command line from V8's cached bytecode, which spares every run its compilation.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = join(__dirname, "../dist/cli.cjs");

/** The build leaves one cache for each command. V8 rejects one from another version, and compiles as usual. */
function cacheFileOf(command) {
  return join(__dirname, "../dist/cache", `${/^[a-z]+$/.test(command ?? "") ? command : "highlight"}.bin`);
}

function readCache(command) {
  try {
    return readFileSync(cacheFileOf(command));
  } catch {
    return undefined;
  }
}

function load(command) {
  // The bundle is ASCII, and Latin-1 is the quickest way to read that.
  const script = new Script(readFileSync(BUNDLE, "latin1"), { filename: BUNDLE, cachedData: readCache(command) });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, BUNDLE);
  return { main: bundle.exports.main, script };
}

module.exports = { cacheFileOf, load };
