// Syntax that no specification has, but that a build step or one browser understands.
import type { Tokens } from "../syntax/tokens.js";

/** Tailwind's, CSS Modules' and those of PostCSS plugins. */
export const PLUGIN_AT_RULES = new Set(
  `tailwind apply screen responsive variants config plugin theme source utility variant custom-variant slot reference
   value nest extend at-root use forward import-glob import-normalize svg-load include content
   mixin define-mixin add-mixin mixin-content define-placeholder define-extend extend-define
   if else each for while return debug unocss viewport`.split(/\s+/),
);

/** Those of CSS Modules, Vue, Angular, Blazor and Stylable, and the states of WebKit's scrollbars. */
export const EXTRA_PSEUDOS = `:global :global() :local :local() :export :import() :external() :import :vars
  :deep :deep() ::deep :slotted() ::v-deep ::v-deep() ::v-slotted() ::v-global() ::ng-deep
  :horizontal :vertical :decrement :increment :start :end :double-button :single-button :no-button
  :corner-present :window-inactive`.split(/\s+/);

export const PLUGIN_PROPERTIES = new Set(["composes", "compose-with"]);

/** Drafts that PostCSS plugins compile to what browsers keep. */
export const COMPILED_DRAFTS = new Set("@custom-media @custom-selector @contents @private @when :blank".split(" "));

/** Those of browsers past and present, of e-readers, PDF engines and inliners for mail, of toolkits, and of polyfills. */
const VENDORS = new Set(
  `webkit moz ms o khtml apple internal konq wap xv rim atsc hp tc uc servo x
   epub ibooks adobe amzn prince ah ro weasy vivliostyle relaxed pdf dompdf fs aws premailer
   fx gtk qt st unity lynx ns js pie sand owg`.split(/\s+/),
);

/** `-webkit-box`, and also the names that Outlook and Prince read, such as `mso-padding-alt`. */
export function isVendorName(lowerName: string): boolean {
  return /^-[a-z]+-|^(?:mso|prince)-|^m(?:in|ax)--[a-z]/.test(lowerName);
}

/** Whether any word of a text has a prefix. */
export function holdsVendorName(text: string): boolean {
  return /(?<![\w-])-[a-z]+-/.test(text);
}

/** Unlike `isVendorName`, this is false for `-bg-card`. */
export function hasKnownPrefix(lowerName: string): boolean {
  const vendor = /^-([a-z]+)-/.exec(lowerName)?.[1];
  return vendor === undefined ? isVendorName(lowerName) : VENDORS.has(vendor) || vendor.startsWith("gtk");
}

export function withoutPrefix(lowerName: string): string {
  return lowerName.replace(/^-[a-z]+-/, "");
}

/** A function's name in lower case. Every browser reads `-webkit-image-set()` as `image-set()`. */
export function functionName(tokens: Tokens, call: number): string {
  const name = tokens.lowerName(call);
  return name === "-webkit-image-set" ? "image-set" : name;
}
