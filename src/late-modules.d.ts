// Most runs need none of these, and each takes milliseconds to load, so each is required where it is used.
// The name must be a literal, which the build can follow.
declare namespace NodeJS {
  interface Require {
    (name: "#deprecations"): import("./vocabulary/deprecations.js").Deprecations;
    (name: "#elements"): import("./vocabulary/elements.js").Elements;
    (name: "#lsp"): typeof import("./lsp/server.js");
    (name: "#names"): typeof import("./cli/entries/names.js");
    (name: "#support"): import("./vocabulary/browsers.js").Support;
    (name: "#vocabulary"): import("./vocabulary/vocabulary.js").Vocabulary;
    (name: "#words"): string[];
    (name: "@babel/parser"): typeof import("@babel/parser");
    (name: "browserslist"): typeof import("browserslist");
    (name: "diff"): typeof import("diff");
    (name: "editorconfig"): typeof import("editorconfig");
    (name: "fast-glob"): typeof import("fast-glob");
    (name: "iconv-lite"): typeof import("iconv-lite");
    (name: "ignore"): typeof import("ignore");
    (name: "json5"): typeof import("json5");
    (name: "node:crypto"): typeof import("node:crypto");
    (name: "node:os"): typeof import("node:os");
    (name: "node:worker_threads"): typeof import("node:worker_threads");
    (name: "node:querystring"): typeof import("node:querystring");
    (name: "node:tty"): typeof import("node:tty");
    (name: "node:vm"): typeof import("node:vm");
    (name: "node:zlib"): typeof import("node:zlib");
    (name: "parse5"): typeof import("parse5");
    (name: "picocolors"): typeof import("picocolors");
    (name: "picomatch"): typeof import("picomatch");
    (name: "smol-toml"): typeof import("smol-toml");
    (name: "source-map-js"): typeof import("source-map-js");
    (name: "source-map-js/lib/base64-vlq.js"): {
      decode: (text: string, start: number, into: { value: number; rest: number }) => void;
    };
    (name: "yaml"): typeof import("yaml");
  }
}
