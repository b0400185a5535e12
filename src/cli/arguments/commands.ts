// Each command, with its options and examples.
import { type Command, Option } from "commander";
import { CHOICES } from "../../format/options.js";
import { STYLESHEET_SYNTAXES, SYNTAX_NAMES } from "../../source/syntax-name.js";
import { REPORT_FORMATS } from "../flags.js";
import { appended, parseCount, parseExtensions, parsePlace, parseRule, widthOf } from "./values.js";

export const COMMANDS = { fmt, check, diff, find, ast, tokens, highlight, stats, lsp };

export type CommandName = keyof typeof COMMANDS;

export function isCommandName(name: string): name is CommandName {
  return Object.hasOwn(COMMANDS, name);
}

function fmt(command: Command): Command {
  command
    .description("Format as Prettier does, without changing the meaning")
    .optionsGroup("Output:")
    .option("-w, --write", "rewrite files in place")
    .option("--check", "list unformatted files, and exit 1 if any")
    .option("-l, --list-different", "like --check, with only the file names")
    .option("--diff", "like --check, with a unified diff")
    .option("--source-map", "with --write: write FILE.map, chained through the earlier map")
    .optionsGroup("Layout (overrides settings files):")
    .option("--print-width <columns>", "wrap lines at this width (default: 80)", widthOf("printWidth"))
    .option("--tab-width <columns>", "indent by this many spaces (default: 2)", widthOf("tabWidth"))
    .option("--use-tabs", "indent with tabs")
    .option("--no-use-tabs", "indent with spaces (default)")
    .option("--single-quote", "prefer single quotes")
    .option("--no-single-quote", "prefer double quotes (default)")
    .addOption(new Option("--end-of-line <kind>", "line ends, by default lf").choices(CHOICES.endOfLine))
    .addOption(
      new Option("--trailing-comma <where>", "end SCSS maps with a comma, by default all").choices(
        CHOICES.trailingComma,
      ),
    )
    .option("--vue-indent-script-and-style", "indent inside Vue's <style>")
    .option("--no-vue-indent-script-and-style", "leave it flush with its tags (default)")
    .option("--svelte-indent-script-and-style", "indent inside Svelte's <style> (default)")
    .option("--no-svelte-indent-script-and-style", "leave it flush with its tags")
    .optionsGroup("Pragmas, in the first comment of a file:")
    .option("--require-pragma", "format only with @format or @prettier")
    .option("--insert-pragma", "add @format")
    .option("--check-ignore-pragma", "leave files with @noformat or @noprettier")
    .addHelpText(
      "after",
      examples({
        "fmt --write .": "Format the CSS files below here",
        "fmt --check --ext all .": "Check SCSS, Less and <style> blocks too",
      }),
    );
  return readingFiles(caching(command));
}

function check(command: Command): Command {
  command
    .description("Report mistakes that make browsers ignore your CSS")
    .optionsGroup("Fixes:")
    .option("--fix", "apply every safe fix, and report what is left")
    .option("--diff", "print what --fix would change; write nothing")
    .optionsGroup("Rules:")
    .option("--browsers <query>", 'also report what these browsers do not support: a Browserslist query, or "auto"')
    .option(
      "--all-rules",
      "also report duplicate, empty, deprecated, undefined and missing things; grows with each release",
    )
    .option("--rule <name=level>", "set a rule to off, warn or error (repeatable)", parseRule)
    .optionsGroup("Report:")
    .addOption(new Option("--format <name>", "how to report").choices(REPORT_FORMATS).default("pretty"))
    .option("--quiet", "report errors only")
    .option("--max-warnings <count>", "exit 1 with more warnings than this", parseCount)
    .option("--map <file>", "use this source map for the one input")
    .option("--no-source-map", "report positions in the CSS itself")
    .addHelpText(
      "after",
      examples({
        "check --fix src": "Correct typos, and report the rest",
        "check dist": "Report mistakes at their lines in the Sass source",
        "check Button.tsx": "Check the CSS in a script",
      }),
    );
  return readingFiles(caching(command), { readsScripts: true });
}

function diff(command: Command): Command {
  return command
    .description("Compare two stylesheets by what a browser does with them")
    .argument("<before>", "a CSS file, a folder, or - for a pipe")
    .argument("<after>", "the same; folders are paired by relative path")
    .optionsGroup("Output:")
    .addOption(new Option("--stat", "print only the counts").conflicts("json"))
    .option("--json", "print JSON")
    .option("--pretty", "indent the JSON")
    .option("--no-source-map", "report positions in the CSS itself")
    .optionsGroup("General:")
    .option("--stdin-filepath <path>", "the path that standard input stands for")
    .addOption(colorOption())
    .addHelpText(
      "after",
      examples({
        "diff app.css app.min.css": "Did the minifier change anything?",
        "diff --stat old/dist dist": "How much has the new build changed?",
      }),
    );
}

function find(command: Command): Command {
  command
    .description("Search by selector, property, value, at-rule or name")
    .optionsGroup("Filters (all must match):")
    .option(
      "--selector <selector>",
      "rules whose selectors contain this, with nesting resolved; * in a name is any text",
    )
    .option("--property <name>", "declarations of this property; * stands for any text")
    .option("--value <value>", "declarations and at-rules that contain this, however it is spelt")
    .option("--at-rule <head>", 'at-rules such as "media" or "media print", or what is inside them')
    .option(
      "--name <name>",
      "definitions and uses of a custom property, keyframes, or a Sass or Less variable, mixin or function",
    )
    .optionsGroup("Output:")
    .option("--block", "show each rule whole, with its declarations")
    .option("--json", "print JSON")
    .option("--pretty", "indent the JSON")
    .addHelpText(
      "after",
      examples({
        "find --selector .btn --block .": "How is .btn styled?",
        "find --selector '.btn-*' .": "Which variants are there?",
        "find --name --brand .": "Where is it set, and used?",
        "find --property color --value red .": "Where is the text red?",
      }),
    );
  return readingFiles(command, { readsScripts: true });
}

function ast(command: Command): Command {
  command
    .description("Draw the syntax tree")
    .optionsGroup("Output:")
    .addOption(
      new Option("--depth <levels>", "draw only this many levels").argParser(parseCount).conflicts(["json", "at"]),
    )
    .option("--pieces", "draw the parts of each selector, value and query too")
    .option("--at <line:column>", "show only what is at this position, and where it came from", parsePlace)
    .option("--json", "print PostCSS's tree, with parsed selectors, values and queries")
    .option("--shallow", "leave those parsed parts out of the JSON")
    .option("--pretty", "indent the JSON")
    .addHelpText(
      "after",
      examples({
        "ast --depth 1 app.css": "List the outermost rules",
        "ast app.css:1:812": "What is here, and where is it from?",
        "ast --json app.css": "Print the tree for a program",
      }),
    );
  return readingFiles(command);
}

function tokens(command: Command): Command {
  command
    .description("List the tokens")
    .optionsGroup("Output:")
    .option("--json", "print JSON")
    .option("--pretty", "indent the JSON")
    .addHelpText("after", examples({ "tokens --json app.css": "Print the tokens for a program" }));
  return readingFiles(command);
}

function highlight(command: Command): Command {
  command
    .description("Print in colour, as css-tool FILE does")
    .optionsGroup("Output:")
    .option("--line-numbers", "number the lines")
    .option("--swatches", "draw a sample of each colour beside its value")
    .option("--html", "print an HTML fragment with its stylesheet")
    .addHelpText("after", examples({ "highlight app.css | less -R": "Read a stylesheet in colour" }));
  return readingFiles(command);
}

function stats(command: Command): Command {
  command
    .description("Summarise size, selectors, colours and custom properties")
    .optionsGroup("Output:")
    .option("--all", "show every list in full")
    .option("--json", "print everything as JSON")
    .option("--pretty", "indent the JSON")
    .addHelpText("after", examples({ "stats --all dist": "List every colour, font and z-index" }));
  return readingFiles(command, { readsScripts: true });
}

function lsp(command: Command): Command {
  return command
    .description("Run the language server for an editor")
    .option("--stdio", "use standard input and output, which is the default")
    .addOption(new Option("--clientProcessId <pid>").hideHelp())
    .allowExcessArguments()
    .addHelpText("after", examples({ "lsp --stdio": "The command for an editor to start" }));
}

function caching(command: Command): Command {
  return command
    .optionsGroup("Cache (on for large runs where there is a node_modules):")
    .option("--cache", "use it for any run, in any project")
    .option("--no-cache", "neither read nor write it")
    .option("--cache-location <file>", "keep it here, not in node_modules/.cache");
}

function readingFiles(command: Command, { readsScripts = false } = {}): Command {
  const extensions = readsScripts
    ? '"scss,vue", "all" for every stylesheet, or "scripts" for CSS-in-JS'
    : '"scss,vue" or "all"';
  return command
    .argument("[paths...]", 'files, folders, globs, "!glob" to leave out, or - for a pipe')
    .optionsGroup("Files:")
    .option("--ext <list>", `in folders, read these as well as CSS: ${extensions}`, parseExtensions)
    .addOption(
      new Option("--syntax <name>", "read every input as this").choices(
        readsScripts ? SYNTAX_NAMES : STYLESHEET_SYNTAXES,
      ),
    )
    .option("--stdin-filepath <path>", "the path that standard input stands for")
    .option("--ignore-path <file>", "ignore what this file lists (repeatable)", appended)
    .option("--no-ignore", "use no ignore files or patterns")
    .option("-u, --ignore-unknown", "skip files that are not stylesheets")
    .option("--no-error-on-unmatched-pattern", "accept a path or glob that matches no file")
    .optionsGroup("General:")
    .option("--config <file>", "use these settings, and not the nearest")
    .option("--no-config", "use no settings files")
    .addOption(colorOption());
}

function colorOption(): Option {
  return new Option("--color <when>", "use colour").choices(["auto", "always", "never"]).default("auto");
}

/** Takes command lines, and what each does. */
function examples(purposes: Record<string, string>): string {
  const width = Math.max(...Object.keys(purposes).map((line) => line.length));
  const rows = Object.entries(purposes).map(([line, purpose]) => `  css-tool ${line.padEnd(width)}  ${purpose}`);
  return ["", "Examples:", ...rows].join("\n");
}
