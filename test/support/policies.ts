import { createHash } from "node:crypto";

export const hashOf = (css: string, algorithm = "sha256", encoding: "base64" | "base64url" = "base64") =>
  `'${algorithm}-${createHash(algorithm).update(css).digest(encoding)}'`;

export const meta = (policy: string) => `<meta http-equiv="Content-Security-Policy" content="${policy}">\n`;

export const pageAllowing = (css: string) => `${meta(`style-src ${hashOf(css)}`)}<style>${css}</style>\n`;

/** It makes the page red, and has a mistake with a safe fix. */
const CSS = 'html{color:red;colr:red;content:"é"}';
const BLOCK = `<style>${CSS}</style>`;

/** Pages whose one block a browser applies only because of its hash. */
export const HASHED_PAGES = {
  sha256: pageAllowing(CSS),
  "sha384 in default-src": meta(`img-src *; default-src 'self' ${hashOf(CSS, "sha384")}`) + BLOCK,
  "sha512 in style-src-elem": meta(`style-src-elem ${hashOf("")} ${hashOf(CSS, "sha512")}`) + BLOCK,
  base64url: meta(`style-src ${hashOf(CSS, "sha512", "base64url")}`) + BLOCK,
  capitals: `<META CONTENT="STYLE-SRC\n${hashOf(CSS).replace("sha", "SHA")}" HTTP-EQUIV=content-security-policy>${BLOCK}`,
  "character references": meta(`style-src ${hashOf(CSS).replace(/\W/g, (mark) => `&#${mark.charCodeAt(0)};`)}`) + BLOCK,
  "a second policy": meta("img-src 'none'") + pageAllowing(CSS),
  "CRLF and CR": `${meta(`style-src ${hashOf(`\n${CSS}\n`)}`)}<style>\r\n${CSS}\r</style>`,
  CDATA: `${meta(`style-src ${hashOf(` ${CSS} `)}`)}<svg><style> <![CDATA[${CSS}]]> </style></svg>`,
};
