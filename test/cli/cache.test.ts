import { chownSync, cpSync, existsSync, readdirSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BIN, project, TIDY, UNTIDY } from "../support/cli.js";
import { ROOT } from "../support/shared.js";

const CACHE = "node_modules/.cache/css-tool/cache.json";
const MISSPELT = "a {\n  colr: red;\n}\n";

/** Enough for a run to use the cache unasked. */
const INSTALLED_AND_LARGE = { "node_modules/.keep": "", "large.css": `/*${" ".repeat(70_000)}*/\n` };

function cached(files: Record<string, string>) {
  const folder = project({ ...INSTALLED_AND_LARGE, ...files });
  const { run, read, write, path } = folder;
  return {
    ...folder,
    hasCache: () => existsSync(path(CACHE)),
    namesIn: (command: string) => Object.keys(JSON.parse(read(CACHE)).entries[command]).map((key) => key.slice(9)),
    /** The result of a command, which must be the same without the cache, and from it. */
    agreed(command: string) {
      const plain = run(`${command} --no-cache`);
      expect([run(command), run(command)], command).toEqual([plain, plain]);
      return plain;
    },
    /** Whether a command did any work that the cache could keep: only then is its file replaced. */
    works(command: string, bin = BIN) {
      utimesSync(path(CACHE), 0, 0);
      folder.spawn(process.execPath, [bin, ...command.split(" ")]);
      return statSync(path(CACHE)).mtimeMs > 0;
    },
    editEntry(name: string, edit: (entry: string) => unknown) {
      const store = JSON.parse(read(CACHE));
      store.entries.check[`../../../${name}`] = edit(store.entries.check[`../../../${name}`]);
      write(CACHE, JSON.stringify(store));
    },
  };
}

describe("unasked", () => {
  test("a large run keeps clean files and findings, but nothing that fmt would change", () => {
    const { agreed, namesIn, works } = cached({ "a.css": MISSPELT, "b.css": UNTIDY, "c.css": "a {" });
    expect([agreed("fmt --check .").code, agreed("check .").code]).toEqual([1, 1]);
    expect(namesIn("fmt")).toEqual(["a.css", "c.css", "large.css"]);
    expect(namesIn("check")).toEqual(["a.css", "b.css", "c.css", "large.css"]);
    expect(["fmt -l .", "check .", "check --rule invalid-value=off ."].map((line) => works(line))).toEqual([
      false,
      false,
      true,
    ]);
  });

  test("a repeated check does not even load the vocabulary", () => {
    const { spawn } = cached({
      "a.css": MISSPELT,
      "spy.cjs": 'process.on("exit", () => console.error(Object.keys(require.cache).join()))',
    });
    const loads = () => spawn(process.execPath, ["-r", "./spy.cjs", BIN, "check", "."]).err.includes("vocabulary.json");
    expect([loads(), loads()]).toEqual([true, false]);
  });

  test.each([
    "check a.css",
    "check --no-cache .",
    "check --cache --no-cache .",
    "check --no-cache --cache-location node_modules/x .",
    "check --all-rules .",
    "check --cache -",
    "fmt --cache .",
    "stats .",
  ])("%s leaves none", (command) => {
    const { run, path } = cached({ "a.css": TIDY });
    expect([run(command, { input: TIDY }).code, readdirSync(path("node_modules"))]).toEqual([0, [".keep"]]);
  });

  test("it needs a node_modules, which may be that of the repository but of nothing above", () => {
    const { "large.css": large } = INSTALLED_AND_LARGE;
    const { run, write, hasCache, path } = cached({ "app/package.json": "{}", "app/a.css": large });
    run("check .", { cwd: "app" });
    expect(hasCache()).toBe(false);
    write(".git/HEAD", "");
    run("check .", { cwd: "app" });
    expect([hasCache(), existsSync(path("app/node_modules"))]).toEqual([true, false]);
  });

  test("it is not written through a link", () => {
    const { run, path, read } = cached({ "mine/css-tool/cache.json": "mine" });
    symlinkSync(path("mine"), path("node_modules/.cache"));
    expect([run("check .").code, read("mine/css-tool/cache.json")]).toEqual([0, "mine"]);
  });

  test.skipIf(process.getuid?.() !== 0)("nor in the node_modules of another user", () => {
    const { run, path, hasCache } = cached({});
    chownSync(path("node_modules"), 1234, 1234);
    expect([run("check .").code, hasCache()]).toEqual([0, false]);
  });

  test("a place that cannot be written goes unremarked", () => {
    expect(cached({ "node_modules/.cache": "" }).agreed("check .")).toMatchObject({ code: 0, err: "" });
  });
});

describe("the output is the same", () => {
  test.each(["pretty", "compact", "json", "github", "sarif", "gitlab", "junit"])("as %s", (format) => {
    const { agreed } = cached({
      "a.css": 'é{colr:red;top:"\x1b\n}/*# sourceMappingURL=gone.map */',
      "b.css": MISSPELT,
    });
    expect(agreed(`check --format ${format} .`).out).toContain("source-map");
  });

  test("when the content changes but neither its size nor its date", () => {
    const { agreed, write, path } = cached({ "a.css": TIDY });
    const { atime, mtime } = statSync(path("a.css"));
    expect(agreed("fmt -l .").code).toBe(0);
    write("a.css", TIDY.replace(": 0", " :0"));
    utimesSync(path("a.css"), atime, mtime);
    expect(agreed("fmt -l .").code).toBe(1);
  });

  test("when the options, the settings or the browsers change", () => {
    const { agreed, write } = cached({ "a.css": "a {\n  inset: 0;\n}\n", ".browserslistrc": "chrome 120" });
    expect([agreed("fmt -l .").code, agreed("fmt -l --use-tabs .").code]).toEqual([0, 1]);
    expect(agreed("check --browsers auto .").out).toContain("No problems");
    write(".prettierrc", '{ "tabWidth": 4 }');
    write(".browserslistrc", "chrome 60");
    expect(agreed("fmt -l .").code).toBe(1);
    expect(agreed("check --browsers auto .").out).toContain("unsupported-feature");
  });

  test("when only the source map changes", () => {
    const { agreed, write } = cached({ "a.css": "a{colr:red}/*# sourceMappingURL=a.map */" });
    for (const name of ["one.scss", "two.scss"]) {
      write("a.map", JSON.stringify({ version: 3, sources: [name], mappings: "AAEA" }));
      expect(agreed("check .").out).toContain(`${name}:3:1`);
    }
  });

  test("when another file changes, for a rule that looks across files", () => {
    const { agreed, write } = cached({ "a.css": "a { top: var(--a) }", "b.css": "a { --a: 0 }" });
    expect(agreed("check --all-rules --cache .").out).toContain("No problems");
    write("b.css", "");
    expect(agreed("check --all-rules --cache .").out).toContain("undefined-custom-property");
  });

  test("for --diff, --fix and --write, each time that the mistake is made", () => {
    const { agreed, run, write, read } = cached({ "a.css": "a{colr:red}" });
    expect(agreed("check --diff .").out).toContain("+a{color:red}");
    for (let round = 0; round < 2; round++) {
      write("a.css", "a{colr:red}");
      expect([run("check --fix .").code, run("fmt -w .").code]).toEqual([0, 0]);
      expect(read("a.css")).toBe("a {\n  color: red;\n}\n");
    }
  });

  test.each<[string, (entry: string) => unknown]>([
    ["reworded", (entry) => entry.replace("Unknown", "\\u001b[2J")],
    ["without its findings", (entry) => entry.slice(0, entry.indexOf("["))],
    ["cut short", (entry) => entry.slice(0, -1)],
    ["no text", () => ({ length: 1 })],
  ])("with an entry that is %s", (_, edit) => {
    const { agreed, editEntry, run } = cached({ "a.css": MISSPELT });
    for (const command of ["check .", "check --cache ."]) {
      const plain = agreed(command);
      editEntry("a.css", edit);
      expect(run(command)).toEqual(plain);
    }
  });

  test.each([
    () => "\0[",
    () => "null",
    (text: string) => text.slice(0, 100),
    (text: string) => text.replace(":", ':"another build","was":'),
    (text: string) => text.replace('"check":', '"check":[],"was":'),
  ])("with a file that is damaged, which is replaced (%#)", (damage) => {
    const { agreed, write, read, namesIn } = cached({ "a.css": MISSPELT });
    agreed("check .");
    write(CACHE, damage(read(CACHE)));
    agreed("check .");
    expect(namesIn("check")).toEqual(["a.css", "large.css"]);
  });
});

test("of another installation's cache, only --cache believes anything, and only that a file was clean", () => {
  const { run, works } = cached({ "a.css": MISSPELT });
  const other = project();
  for (const name of ["bin", "dist"]) cpSync(`${ROOT}/${name}`, other.path(name), { recursive: true });
  const worksElsewhere = (command: string) => {
    run(command);
    return works(command, other.path("bin/css-tool.js"));
  };
  expect(["check large.css", "check --cache large.css", "check --cache a.css"].map(worksElsewhere)).toEqual([
    true,
    false,
    true,
  ]);
  expect(works("check large.css")).toBe(true);
});

test("--cache serves any run in any project, and a location replaces nobody's file", () => {
  const { run, read } = project({
    "a.css": TIDY,
    "b.css": UNTIDY,
    "notes.txt": "mine",
    "half.json": '{"css-tool-cache":"',
  });
  const plain = run("fmt --check .");
  const locations = ["notes.txt", "half.json", "a.css/x", "/dev/null", "new/"];
  for (const flags of ["--cache", ...locations.map((name) => `--cache-location ${name}`)]) {
    expect(run(`fmt --check ${flags} .`), flags).toEqual(plain);
  }
  expect(read("notes.txt")).toBe("mine");
  for (const name of [CACHE, "half.json", "new/css-tool-cache.json"]) expect(read(name)).toContain("a.css");
});

test("runs at once leave one whole cache, which forgets files that have gone", () => {
  const { shell, namesIn, path } = cached({ "a.css": TIDY, "b.css": TIDY, "gone.css": TIDY });
  shell(
    "css-tool fmt -l --cache gone.css; rm gone.css; for f in a b a b; do css-tool fmt -l --cache $f.css & done; wait",
  );
  expect(namesIn("fmt").join()).toMatch(/^(?:[ab]\.css,?)+$/);
  expect(readdirSync(path(`${CACHE}/..`))).toEqual(["cache.json"]);
});

test("a full cache drops the entries of earlier runs, and is not rewritten for what will never fit", () => {
  const css = "a{colr:red}".repeat(10_000);
  const { run, namesIn, works } = cached({ "a.css": css, "b.css": css });
  const check = (names: string) => `check --quiet ${names}`;
  run(check("a.css"));
  run(check("b.css"));
  expect(namesIn("check")).toEqual(["b.css"]);
  run(check("a.css b.css"));
  expect([works(check("a.css b.css")), namesIn("check")]).toEqual([false, ["a.css"]]);
});
