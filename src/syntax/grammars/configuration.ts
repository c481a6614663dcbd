// Grammars of build files, schemas and configuration languages.
import type { Grammar, GrammarRule } from "../rules.js";
import {
  BLOCK_COMMENT,
  CAPITALIZED,
  DOUBLE_QUOTED,
  ESCAPE,
  HASH_COMMENT,
  interpolation,
  NUMBER,
  OPEN_COMMENT,
  SLASH_COMMENT,
  until,
  words,
} from "./parts.js";

export function makefile(): Grammar {
  const references: GrammarRule[] = [
    [/\\./, "plain"],
    [/\$\(/, "property", "round"],
    [/\$\{/, "property", "curly"],
    [/\$\$\w*|\$./, "property"],
  ];
  const inside: GrammarRule[] = [
    [/(?<=\$[({])[a-z-]+(?=\s)/, "keyword"],
    [/(?<=\$[({])[\w.@<^*?%-]+/, "property"],
    // A reference ends with its line unless the line is continued, so one stray bracket cannot colour the rest.
    [/\\$/, "plain", "continued"],
    [/^/, "plain", "pop"],
    ...references,
  ];
  return {
    start: [
      [/^\s*#.*|(?<=\s)#.*/, "comment"],
      [
        /^ *(?:[-s]?include|ifn?def|ifn?eq|else(?: +ifn?(?:def|eq))?|endif|define|endef|(?:un)?export|override|vpath)(?=[\s(]|$)/,
        "keyword",
      ],
      [/(?:^ {0,3}|(?<=^(?:export|override) +))[\w.-]+(?=\s*(?:[+?!]|:{1,3})?=)/, "property"],
      [/^\.[A-Z_]+(?=\s*:)/, "keyword"],
      [/^(?=\S)(?:\$[({][^(){}]*[)}]|[^:=#$])+(?=::?(?![:=]))/, "definition"],
      ...references,
      [/"(?:\\.|[^"\\])*"|(?<!\w)'[^']*'/, "string"],
    ],
    round: [[/\)/, "property", "pop"], [/\(/, "plain", "brackets"], ...inside],
    brackets: [[/\)/, "plain", "pop"], [/\(/, "plain", "brackets"], ...inside],
    curly: [[/\}/, "property", "pop"], ...inside],
    continued: [
      [/\s+|[^$]/u, "plain", "pop"],
      [/(?=\$)/, "plain", "pop"],
    ],
  };
}

/** CodeMirror's mode for CMake has no bracket comments, and takes an apostrophe for the start of a string. */
export function cmake(): Grammar {
  const variable: GrammarRule = [/\$(?:ENV|CACHE)?\{[\w./+-]*\}?/, "property"];
  const closer = /\](?<end>=*)\]/;
  return {
    start: [
      [/#\[(?<end>=*)\[/, "comment", "comment"],
      HASH_COMMENT,
      [/(?<![^\s(])\[(?<end>=*)\[/, "string", "bracket"],
      [/"/, "string", "quoted"],
      [/\\./, "plain"],
      variable,
      [/(?:(?:end)?(?:if|foreach|while|function|macro|block)|else(?:if)?|return|break|continue)(?=\s*\()/i, "keyword"],
      [/(?<=^\s*)\w+(?=\s*\()/, "definition"],
      words("ON OFF TRUE FALSE", "atom"),
      [/\d[\d.]*\b/, "number"],
    ],
    comment: until(closer, "comment"),
    bracket: until(closer, "string"),
    quoted: until(/"/, "string", ESCAPE, variable),
  };
}

export function terraform(): Grammar {
  const code: GrammarRule[] = [
    HASH_COMMENT,
    SLASH_COMMENT,
    OPEN_COMMENT,
    [/<<-?(?<end>\w+)$/, "string", "heredoc"],
    [/"/, "string", "string"],
    [/[a-z_][\w-]*(?=\s*=(?![=>]))/i, "property"],
    [/^\s*[a-z_][\w-]*(?=(?:\s+(?:"[^"]*"|[\w-]+))*\s*\{)/i, "keyword"],
    words("for in if else endif endfor", "keyword"),
    words("true false null", "atom"),
    words("string number bool any list map set object tuple var local data module each", "type"),
    [/[a-z_]\w*(?=\()/, "definition"],
    [/[a-z_][\w-]*/i, "plain"],
    NUMBER,
  ];
  const template: GrammarRule[] = [
    [/\$\$\{|%%\{/, "string"],
    [/[$%]\{/, "keyword", "code"],
  ];
  return {
    start: code,
    ...interpolation(code),
    comment: BLOCK_COMMENT,
    string: until(/"|^/, "string", ESCAPE, ...template),
    heredoc: until(/^\s*(?<end>\w+)\s*$/, "string", ...template),
  };
}

export function nix(): Grammar {
  const code: GrammarRule[] = [
    HASH_COMMENT,
    OPEN_COMMENT,
    [/"/, "string", "string"],
    [/''/, "string", "indented"],
    [/<[\w./-]+>|[.~]{1,2}\/[\w./-]*/, "string"],
    words("assert else if import in inherit let or rec then with", "keyword"),
    words("true false null", "atom"),
    [/[a-z_][\w'.-]*(?=\s*=(?!=))/i, "property"],
    [/[a-z_][\w'-]*/i, "plain"],
    NUMBER,
  ];
  const open: GrammarRule = [/\$\{/, "keyword", "code"];
  return {
    start: code,
    ...interpolation(code),
    comment: BLOCK_COMMENT,
    string: until(/"/, "string", ESCAPE, open),
    indented: until(/''(?![$'\\])/, "string", [/''./, "string"], open),
  };
}

export const graphql = (): Grammar => ({
  start: [
    HASH_COMMENT,
    [/"""/, "string", "description"],
    DOUBLE_QUOTED,
    [/\$\w+|[a-z_]\w*(?=\s*:)/i, "property"],
    [/@\w+/, "meta"],
    [
      /^(?:extend +)?(?:directive|enum|fragment|input|interface|mutation|query|scalar|schema|subscription|type|union)\b/,
      "keyword",
    ],
    [
      /(?:enum|fragment|implements|input|interface|mutation|on|query|scalar|subscription|type|union)(?= +[A-Z{])/,
      "keyword",
    ],
    words("true false null", "atom"),
    CAPITALIZED,
    NUMBER,
  ],
  description: until(/"""/, "string", ESCAPE),
});

export const prisma = (): Grammar => ({
  start: [
    SLASH_COMMENT,
    DOUBLE_QUOTED,
    [/^(?:datasource|enum|generator|model|type|view)\b/, "keyword"],
    [/@@?[\w.]+/, "definition"],
    words("true false null", "atom"),
    CAPITALIZED,
    NUMBER,
  ],
});

export const goModule = (): Grammar => ({
  start: [
    SLASH_COMMENT,
    [/^(?:exclude|go|module|replace|require|retract|tool|toolchain|use)(?=\s)/, "keyword"],
    [/(?<=\s)v?\d\S*/, "number"],
  ],
});

export const ignoreFile = (): Grammar => ({
  start: [
    [/^\s*#.*/, "comment"],
    [/\\./, "plain"],
    [/^!|[*?]+|\[[^\]]*\]/, "keyword"],
  ],
});

export const requirements = (): Grammar => ({
  start: [
    [/(?<!\S)#.*/, "comment"],
    [/^[\w.-]+/, "property"],
    [/[<>=!~]=+|[<>]/, "keyword"],
    [/(?<=[<>=] ?)\d[\w.*]*/, "number"],
  ],
});
