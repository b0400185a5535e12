import eslint from "@eslint/js";
import { defineConfig } from "eslint/config";
import regexp from "eslint-plugin-regexp";
import typescript from "typescript-eslint";

/** The folders of src/. Imports point down this list. */
const LAYERS = [
  "cli",
  "lsp",
  "project",
  "format",
  "check",
  "compare",
  "inspect",
  "names",
  "mend",
  "ast",
  "hosts",
  "vocabulary",
  "syntax",
  "source",
  "text",
];

function barImports(files, patterns) {
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

function upwardImports(layer) {
  const above = [...LAYERS.slice(0, LAYERS.indexOf(layer)).map((folder) => `${folder}/`), "(index|library)\\.js"];
  return { regex: `^(\\.\\./)+(${above.join("|")})`, message: `Imports point down: ${LAYERS.join(", ")}.` };
}

const layerRules = [
  ...LAYERS.map((layer) => barImports([`src/${layer}/**`], [upwardImports(layer)])),
  barImports(
    ["src/format/safety/**"],
    [
      upwardImports("format"),
      { regex: "^\\.\\./(print|layout)/", message: "The safety check shares no logic with the printer." },
    ],
  ),
];

const NODE_GLOBALS = Object.fromEntries(
  ["process", "console", "URL", "Buffer", "performance", "require", "module", "__dirname"].map((name) => [
    name,
    "readonly",
  ]),
);

export default defineConfig(
  { ignores: ["dist/", ".cache/"] },
  eslint.configs.recommended,
  // Control characters are what a tokenizer, and a guard against them, match on purpose.
  {
    rules: {
      "no-control-regex": "off",
      curly: ["error", "multi-line"],
      eqeqeq: ["error", "smart"],
      "prefer-const": "error",
    },
  },
  { files: ["**/*.js", "**/*.cjs"], languageOptions: { globals: NODE_GLOBALS } },
  { files: ["bin/**"], languageOptions: { sourceType: "commonjs" } },
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["src/**/*.ts", "scripts/**/*.ts", "editors/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
      // For the modules that src/late-modules.d.ts lists.
      "@typescript-eslint/no-require-imports": "off",
      // Kinds and character codes are read from typed arrays, which hold plain numbers.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      "@typescript-eslint/no-unsafe-enum-assignment": "off",
    },
  },
  // A stylesheet is untrusted, so no pattern may take more than linear time on any text.
  {
    files: ["src/**"],
    plugins: { regexp },
    rules: {
      "regexp/no-super-linear-backtracking": ["error", { report: "potential" }],
      "regexp/no-super-linear-move": ["error", { report: "potential", ignorePartial: false, ignoreSticky: true }],
    },
  },
  ...layerRules,
  {
    files: ["src/**"],
    ignores: ["src/cli/**", "src/lsp/**", "src/project/**", "src/source/map/reach.ts"],
    rules: {
      "no-restricted-globals": ["error", "process", "console"],
      "@typescript-eslint/no-restricted-imports": ["error", "node:fs", "node:process", "node:child_process"],
    },
  },
);
