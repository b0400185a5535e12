// What must hold for any text at all. The property tests and the fuzzer both run these.
import assert from "node:assert/strict";
import { findMistakes } from "../../src/check/check.js";
import { CleanTexts } from "../../src/check/clean-texts.js";
import { DEFAULT_SETTINGS, type FormatOptions } from "../../src/format/options.js";
import {
  check,
  CssSyntaxError,
  fix,
  format,
  highlight,
  parse,
  serialize,
  stringify,
  tokenize,
} from "../../src/index.js";
import { Source } from "../../src/source/source.js";
import type { SyntaxName } from "../../src/source/syntax-name.js";
import { compile, meaningOf } from "./compilers.js";
import { arbitraryText, generatedCss, mutatedCss } from "./generate.js";
import { generatedSource, PREPROCESSOR_FRAGMENTS } from "./generate-preprocessed.js";
import { Random } from "./random.js";

const OPTIONS: FormatOptions[] = [
  {},
  { useTabs: true, singleQuote: true, tabWidth: 4 },
  { endOfLine: "crlf" as const, printWidth: 50, tabWidth: 4 },
].map((options) => ({ ...DEFAULT_SETTINGS, ...options }));

const memory = new CleanTexts();

/** Undefined where the formatter refuses, as it may for broken structure alone. */
function tryFormat(css: string, seed: number, syntax: SyntaxName) {
  try {
    return format(css, { ...OPTIONS[seed % OPTIONS.length], syntax });
  } catch (error) {
    if (error instanceof CssSyntaxError) return undefined;
    throw error;
  }
}

const withoutMark = (css: string) => css.replace(/^\ufeff/, "");

/** Arbitrary, well-formed, mutated and formatted text. */
export function inputsFor(seed: number, syntax: SyntaxName): string[] {
  const generated = syntax === "css" ? generatedCss(seed) : generatedSource(syntax, seed);
  const more = syntax === "css" ? undefined : PREPROCESSOR_FRAGMENTS[syntax];
  const formatted = `\n${tryFormat(generated, seed, syntax)}`;
  return [
    arbitraryText(seed, more),
    generated,
    mutatedCss(seed, generated, more),
    formatted,
    mutatedCss(seed, formatted, more),
  ];
}

export const PROPERTIES: Record<string, (css: string, seed: number, syntax: SyntaxName) => void> = {
  "the tokens tile the input"(css, _, syntax) {
    for (const dialect of ["draft", "browser", "2021"] as const) {
      let offset = 0;
      const tokens = tokenize(css, { dialect, syntax });
      for (const { startIndex, endIndex } of tokens) {
        assert.ok(startIndex === offset && endIndex > startIndex);
        offset = endIndex;
      }
      assert.equal(tokens.map(({ raw }) => raw).join(""), withoutMark(css));
    }
  },

  "stringify gives back what parse was given"(css, _, syntax) {
    assert.equal(stringify(parse(css, { map: false, syntax })), css);
  },

  "serialize gives back the text, and fuses no shuffled tokens"(css, seed, syntax) {
    if (syntax !== "css") return;
    assert.equal(serialize(tokenize(css)), withoutMark(css));
    const random = new Random(seed);
    // These are what they are only next to a line end, a string or the end of the text.
    const tokens = tokenize(css)
      .slice(0, -1)
      .filter(
        ({ type, raw, structured }) =>
          !/^bad-|^comment/.test(type) && raw !== "\\" && !/^url$/i.test(String(structured?.value)),
      );
    const shuffled = tokens.map(() => random.pick(tokens));
    const reread = tokenize(`/**/${serialize(shuffled)}`).filter(({ type }) => type !== "comment");
    assert.deepEqual(
      reread.map(({ raw }) => raw),
      shuffled.map(({ raw }) => raw),
    );
  },

  "formatting twice is formatting once, and the safety check never fires"(css, seed, syntax) {
    const once = tryFormat(css, seed, syntax);
    if (once !== undefined) assert.equal(tryFormat(once, seed, syntax), once);
  },

  "what compiled before formatting compiles to the same after it"(css, seed, syntax) {
    const formatted = syntax === "css" ? undefined : tryFormat(css, seed, syntax);
    if (formatted === undefined || formatted === css || parse(css, { syntax }).errors.length > 0) return;
    const before = compile(css, syntax);
    if (before !== undefined) assert.deepEqual(meaningOf(compile(formatted, syntax) ?? "refused"), meaningOf(before));
  },

  "findings lie in the text, and remembering clean texts changes none"(css, _, syntax) {
    const findings = (clean?: CleanTexts) =>
      findMistakes(new Source(css, syntax), { name: "a.css", rules: {}, map: false }, clean);
    const found = findings();
    for (const { start, end } of found) {
      assert.ok(start >= 0 && start <= end && end <= css.length);
    }
    assert.deepEqual(findings(memory), found);
  },

  "fixing twice is fixing once, adds no finding, and changes nothing that has no safe fix"(css, _, syntax) {
    const once = fix(css, { syntax });
    assert.equal(fix(once, { syntax }), once);
    const [before, after] = [css, once].map((text) => check(text, { map: false, syntax }));
    assert.equal(
      once !== css,
      before.some(({ fixes }) => fixes?.[0].safe),
    );
    const left = before.map(({ message }) => message);
    for (const { message } of after) {
      assert.ok(left.includes(message), message);
      left.splice(left.indexOf(message), 1);
    }
  },

  "highlighting adds only colour, and closes it on each line"(css, _, syntax) {
    if (css.includes("\x1b")) return;
    const colored = highlight(css, { syntax });
    assert.equal(colored.replace(/\x1b\[[\d;]*m/g, ""), css.toWellFormed());
    for (const line of colored.split(/[\r\n]/)) {
      assert.ok(!line.includes("\x1b") || line.startsWith("\x1b[0m", line.lastIndexOf("\x1b")));
    }
  },
};
