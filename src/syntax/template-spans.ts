// The stretches of a template that do not reach the page where they stand, whatever they hold: comments, and what is
// captured for later.
import { endOfMatch } from "../text/match.js";

interface SpanKind {
  opener: RegExp;
  closer: RegExp;
  /** CSS may start the same way, as in `a{*zoom:1}`. Then the end belongs to the last of these before it. */
  lookalike?: RegExp;
}

const COMMENTS: SpanKind[] = [
  // Django and Liquid
  { opener: /\{%-?\s*comment\b/y, closer: /\{%-?\s*endcomment\s*-?%\}/g },
  { opener: /\{%-?\s*doc\s*-?%\}/y, closer: /\{%-?\s*enddoc\s*-?%\}/g },
  // Jinja, Twig and Nunjucks
  { opener: /\{#[-+~]?\s/y, closer: /#\}/g },
  { opener: /\{#/y, closer: /#\}/g, lookalike: /\{#(?!\})/g },
  // Handlebars, Mustache and Blade
  { opener: /\{\{~?!?--/y, closer: /--~?\}\}/g },
  { opener: /\{\{~?!/y, closer: /\}\}/g },
  // Go
  { opener: /\{\{(?:- )?\/\*/y, closer: /\*\/(?: -)?\}\}/g },
  // Smarty
  { opener: /\{\*/y, closer: /\*\}/g, lookalike: /\{\*(?!\})/g },
  // Razor
  { opener: /@\*/y, closer: /\*@/g },
  // JSP and ASP.NET, FreeMarker, Mako
  { opener: /<%--/y, closer: /--%>/g },
  { opener: /<#--/y, closer: /-->/g },
  { opener: /<%doc>/y, closer: /<\/%doc>/g },
  // ERB
  { opener: /<%\s*=begin\b/y, closer: /^=end\b[^%]{0,200}%>/gm },
];

/** What they hold may be any part of a statement, and its white space is part of the value. */
const CAPTURES: SpanKind[] = [
  { opener: /\{%-?\s*capture\s/y, closer: /\{%-?\s*endcapture\s*-?%\}/g },
  { opener: /\{%[-+~]?\s*set\s+\w+\s*[-+~]?%\}/y, closer: /\{%[-+~]?\s*endset\s*[-+~]?%\}/g },
  { opener: /\{%[-+~]?\s*macro\s/y, closer: /\{%[-+~]?\s*endmacro\b[^%{]*%\}/g },
  { opener: /\{capture\b/y, closer: /\{\/capture\}/g },
  { opener: /@php\b(?!\s*\()/y, closer: /@endphp\b/g },
];

/** Finds the ends of spans in one text. It stays linear, however many are left open. */
export class TemplateSpans {
  private readonly searches = new Map<RegExp, { from: number; start: number; end: number }>();

  constructor(private readonly text: string) {}

  /** Undefined where none starts, or it has no end. */
  endOfComment(start: number): number | undefined {
    return this.endOf(COMMENTS, start);
  }

  endOfCapture(start: number): number | undefined {
    return this.endOf(CAPTURES, start);
  }

  private endOf(kinds: SpanKind[], start: number): number | undefined {
    for (const { opener, closer, lookalike } of kinds) {
      const inside = endOfMatch(opener, this.text, start);
      if (inside === undefined) continue;
      const close = this.next(closer, inside);
      if (close.start < (lookalike ? this.next(lookalike, inside).start : Infinity)) return close.end;
    }
    return undefined;
  }

  /** The first match from an offset on. It is at `Infinity` if there is none. */
  private next(pattern: RegExp, from: number): { start: number; end: number } {
    let search = this.searches.get(pattern);
    if (search === undefined || from < search.from || from > search.start) {
      pattern.lastIndex = from;
      search = { from, start: pattern.exec(this.text)?.index ?? Infinity, end: pattern.lastIndex };
      this.searches.set(pattern, search);
    }
    return search;
  }
}
