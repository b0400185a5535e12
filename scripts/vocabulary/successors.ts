// MDN and webref say what is deprecated, but name the successor only of a property that was merely renamed.

/** A property or a keyword, and what to write in its place. The build fails on one that MDN lists as current. */
export const SUCCESSORS: Record<string, string> = {
  // https://drafts.csswg.org/css-masking-1/#clip-property
  clip: "clip-path",
  // https://drafts.csswg.org/css-break-3/#page-break-properties
  "page-break-after": "break-after",
  "page-break-after: always": "break-after: page",
  "page-break-before": "break-before",
  "page-break-before: always": "break-before: page",
  "page-break-inside": "break-inside",
  // The first draft of flexbox: https://www.w3.org/TR/2009/WD-css3-flexbox-20090723/
  "box-align": "align-items",
  "box-direction": "flex-direction",
  "box-flex": "flex-grow",
  "box-lines": "flex-wrap",
  "box-ordinal-group": "order",
  "box-orient": "flex-direction",
  "box-pack": "justify-content",
  // https://drafts.csswg.org/css-text-3/#valdef-text-justify-distribute
  "text-justify: distribute": "text-justify: inter-character",
  // https://drafts.csswg.org/css-text-3/#valdef-word-break-break-word
  "word-break: break-word": "overflow-wrap: anywhere",
  // https://drafts.csswg.org/css-overflow-3/#valdef-overflow-overlay
  "overflow: overlay": "overflow: auto",
  "overflow-x: overlay": "overflow-x: auto",
  "overflow-y: overlay": "overflow-y: auto",
  "overflow-block: overlay": "overflow-block: auto",
  "overflow-inline: overlay": "overflow-inline: auto",
  // https://drafts.csswg.org/css-images-3/#the-image-rendering
  "image-rendering: optimizeSpeed": "image-rendering: crisp-edges",
  "image-rendering: optimizeQuality": "image-rendering: smooth",
  // https://drafts.csswg.org/css-writing-modes-4/#svg-writing-mode
  "glyph-orientation-vertical": "text-orientation",
  "text-orientation: sideways-right": "text-orientation: sideways",
  "writing-mode: lr": "writing-mode: horizontal-tb",
  "writing-mode: lr-tb": "writing-mode: horizontal-tb",
  "writing-mode: rl": "writing-mode: horizontal-tb",
  "writing-mode: rl-tb": "writing-mode: horizontal-tb",
  "writing-mode: tb": "writing-mode: vertical-rl",
  "writing-mode: tb-rl": "writing-mode: vertical-rl",
};

/** Beside these the old form has a job of its own, or its successor is there under an older name. */
export const ALSO_KEPT_BESIDE: Record<string, string[]> = {
  "box-orient": ["line-clamp", "-webkit-line-clamp"],
  "word-break: break-word": ["word-wrap"],
};

/** Each system colour, and the old ones that stand for it. https://drafts.csswg.org/css-color-4/#deprecated-system-colors */
export const COLOR_SUCCESSORS: Record<string, string> = {
  ButtonBorder: `ActiveBorder InactiveBorder ThreeDDarkShadow ThreeDHighlight ThreeDLightShadow ThreeDShadow
    WindowFrame`,
  ButtonFace: "ButtonHighlight ButtonShadow ThreeDFace",
  Canvas: "ActiveCaption AppWorkspace Background InactiveCaption InfoBackground Menu Scrollbar Window",
  CanvasText: "CaptionText InfoText MenuText WindowText",
  GrayText: "InactiveCaptionText",
};

/** Drafts that were withdrawn, so that no published data has them. */
export const AT_RULE_SUCCESSORS: Record<string, string> = {
  // https://drafts.csswg.org/css-viewport/#viewport-meta
  viewport: 'a <meta name="viewport"> in the page',
  // https://drafts.csswg.org/css-nesting-1/#nest-selector
  nest: 'the selector alone, which may have its "&" anywhere',
};
