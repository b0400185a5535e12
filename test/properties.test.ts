import { describe, expect, test } from "vitest";
import { format } from "../src/index.js";
import { generatedCss } from "./support/generate.js";
import { inputsFor, PROPERTIES } from "./support/properties.js";

const SEEDS = Array.from({ length: 100 }, (_, seed) => seed);

/** Inputs that the fuzzer has found to break a property. */
const FOUND = [
  ...[
    "url(${}\\\n)",
    "a{--b:{order:1;opacity:1.0;}}",
    "a{--b:{top:INHERIT;}}",
    "@o(;",
    "{\n",
    "m:/*",
    "@i/*",
    "@y>L(",
    "@a:s\ufeff",
    "X\\\n",
    "\\\n/**/",
    "\n\ufeff",
    "\\1 \n/**/",
    "\\1 \n\n/**/",
  ],
  ...["{b:.5\\1 }", "@supports $ :", "{s:(-/**/s)}", "{e:#/**/F}", "@media(s.0E3)", "a:3*//**/", "{t:s/**/!important}"],
  '[a=\\"]{}',
  ".-->t{",
  "--(/*",
  "a \\URL('') b",
  "\na {\n  position: relative  !important;\n}\n",
  "a {\n  --x: {\n    top: 0;\n  };\n}\n",
];

const FOUND_IN = {
  css: FOUND,
  scss: [
    "@include m ((0:()))",
    "{--#{}:// ;@a{}@else}",
    "@if$+a{}",
    "@if not@(){}",
    "//\n;//",
    "@include+1",
    "@include*o",
    'a:$b:""',
    "a{v://\n:}",
    "a{--#{a}:\n//\n}",
    "a{--#{a}:#{a}{@a()}}",
    "a{--b:{c:https://d;}}",
    "$a:(b:);$c:f(//d\n$e:);$f:/**/=;$g:\\9//h\n1;i{j:INHERIT,}",
  ],
  less: [
    "a{b:5 -// c\n2}",
    "@a://b\n,;c{d:f(//e\n-)}",
    "{.!+}",
    "a{h:(b + )}",
    "[t=d]{t:d}",
    "a{b:(1&x/())}",
    "@import'';",
    "(style(.5)){}",
    "t{:nth-last-child(n+2){y:x}}",
    "@b:3;a{b:1/2+@b}",
    "@a:(){x{p:0}}p{a:b}",
    "t{:d(n+2){y:0}}",
    "a{h:(5./())}",
  ],
};

describe.each(["css", "scss", "less"] as const)("%s", (syntax) => {
  const inputs = SEEDS.slice(0, syntax === "css" ? 40 : 15).map((seed) => inputsFor(seed, syntax));

  test.each(Object.entries(PROPERTIES))("%s", (_, property) => {
    inputs.forEach((texts, seed) => {
      for (const css of seed < 3 ? [...texts, ...FOUND_IN[syntax]] : texts) {
        expect(() => property(css, seed, syntax), `seed ${seed}: ${JSON.stringify(css)}`).not.toThrow();
      }
    });
  });
});

test("well-formed CSS is never refused", () => {
  for (const seed of SEEDS) expect(format(generatedCss(seed))).toMatch(/\n$/);
});
