// Grammars of the programming languages for which CodeMirror has no usable stream mode.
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
  SINGLE_QUOTED,
  SLASH_COMMENT,
  until,
  words,
} from "./parts.js";

/** CodeMirror's mode for Tcl colours operators as comments, and misses most strings. */
export function tcl(): Grammar {
  const variable: GrammarRule = [/\$(?:\{[^}]*\}|(?:\w|::)+)/, "property"];
  const code: GrammarRule[] = [
    [/(?<=^\s*|;\s*)#.*/, "comment"],
    [/\\./, "plain"],
    // A quote starts a string only at the start of a word. In `{"}`, the quote is an ordinary character.
    [/(?<![^\s{[(])"(?!\}(?:[\s\]]|$))/, "string", "quoted"],
    variable,
    [/(?<=\bproc\s+)\S+/, "definition"],
    [/-[a-z][\w-]*/i, "plain"],
    words(
      "after append array break catch continue dict else elseif error eval expr for foreach global if incr info lappend lindex list llength namespace package proc puts return set source string switch try unset uplevel upvar variable while",
      "keyword",
    ),
    NUMBER,
  ];
  return {
    start: code,
    // A command inside a string may have strings of its own.
    quoted: until(/"/, "string", ESCAPE, variable, [/\[[^[\]]*\]/, "string"]),
  };
}

export function php(): Grammar {
  const variable: GrammarRule = [/\$\w+/, "property"];
  const open = /<\?(?:php\b|=|(?!xml))/i;
  return {
    // A snippet often has no opening tag, so a text is code until a line starts with markup.
    start: [
      [open, "meta"],
      [/\?>/, "meta", "html"],
      [/^\s*(?=<(?:[!a-z]|\/[a-z]|\?xml))/i, "plain", "html"],
      [/#\[[\w\\]*/, "meta"],
      [/(?:\/\/|#)(?:(?!\?>).)*/, "comment"],
      OPEN_COMMENT,
      [/<<<\s*'(?<end>\w+)'/, "string", "nowdoc"],
      [/<<<\s*"?(?<end>\w+)"?/, "string", "heredoc"],
      [/"/, "string", "double"],
      [/'/, "string", "single"],
      variable,
      [/(?<=->)\w+/, "property"],
      [/(?<=\b(?:function|class|interface|trait|enum) &?)\w+/, "definition"],
      [/(?:true|false|null)\b/i, "atom"],
      [
        /(?:abstract|and|as|break|case|catch|class|clone|const|continue|declare|default|do|echo|else|elseif|empty|end(?:declare|for|foreach|if|switch|while)|enum|exit|extends|final|finally|fn|for|foreach|function|global|goto|if|implements|include(?:_once)?|instanceof|insteadof|interface|isset|list|match|namespace|new|or|print|private|protected|public|readonly|require(?:_once)?|return|static|switch|throw|trait|try|unset|use|var|while|xor|yield)\b/,
        "keyword",
      ],
      words("array bool callable float int iterable mixed never object parent self string void", "type"),
      CAPITALIZED,
      NUMBER,
    ],
    html: [
      [open, "meta", "pop"],
      [/<!--(?:(?!<\?).)*?-->/, "comment"],
      [/<!\w[^>]*>/, "meta"],
      [/(?<=<\/?)[a-z][\w:-]*/i, "tag"],
      [/(?<=\s)[\w:-]+(?==["'])/, "property"],
      [/(?<==)(?:"[^"<]*"?|'[^'<]*'?)|(?<=\?>[^"<>\s]*)"/, "string"],
    ],
    comment: BLOCK_COMMENT,
    single: until(/'/, "string", ESCAPE),
    double: until(/"/, "string", ESCAPE, [/\{\$[^{}]*\}/, "property"], variable),
    heredoc: until(/^\s*(?<end>\w+)/, "string", ESCAPE, variable),
    nowdoc: until(/^\s*(?<end>\w+)/, "string"),
  };
}

export function elixir(): Grammar {
  const code: GrammarRule[] = [
    HASH_COMMENT,
    [/~[A-Z]+(?<end>"""|'''|["'/|])/, "string", "raw"],
    [/(?:~[a-z])?(?<end>"""|'''|["'])/, "string", "string"],
    [/~[a-z](?<end>[/|])/, "string", "string"],
    [/~[a-zA-Z]+\(/, "string", "round"],
    [/~[a-zA-Z]+\[/, "string", "square"],
    [/~[a-zA-Z]+\{/, "string", "curly"],
    [/\?(?:\\.|\S)/u, "number"],
    [/(?<!:):[a-z_][\w@]*[?!]?|[a-z_]\w*[?!]?:(?=\s|$)/i, "atom"],
    [/@\w+/, "property"],
    [/(?<=\bdef(?:p|macrop?|guardp?|delegate)? )\w+[?!]?/, "definition"],
    words(
      "after alias and case catch cond def defdelegate defexception defguardp? defimpl defmacrop? defmodule defp defprotocol defstruct do else end fn for if import in not or quote raise receive require rescue try unless unquote use when with",
      "keyword",
    ),
    words("true false nil", "atom"),
    CAPITALIZED,
    NUMBER,
    [/\w+[?!]?/, "plain"],
  ];
  const closers: GrammarRule[] = [[/(?<end>"""|''')/, "string", "pop"]];
  const open: GrammarRule = [/#\{/, "keyword", "code"];
  return {
    start: code,
    ...interpolation(code),
    string: until(/(?<end>["'/|])/, "string", ...closers, ESCAPE, open),
    raw: until(/(?<end>["'/|])/, "string", ...closers, ESCAPE),
    round: until(/\)/, "string", ESCAPE, open),
    square: until(/\]/, "string", ESCAPE, open),
    curly: until(/\}/, "string", ESCAPE, open),
  };
}

export const zig = (): Grammar => ({
  start: [
    SLASH_COMMENT,
    [/\\\\.*/, "string"],
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    [/@\w+/, "type"],
    [/(?<=\bfn )\w+/, "definition"],
    words(
      "align allowzero and anytype asm break callconv catch comptime const continue defer else enum errdefer error export extern fn for if inline noalias noinline opaque or orelse packed pub resume return struct suspend switch test threadlocal try union unreachable usingnamespace var volatile while",
      "keyword",
    ),
    words("true false null undefined", "atom"),
    words("[iuf]\\d+ [iu]size bool void noreturn type anyerror anyopaque comptime_int comptime_float", "type"),
    CAPITALIZED,
    NUMBER,
  ],
});

export const solidity = (): Grammar => ({
  start: [
    SLASH_COMMENT,
    OPEN_COMMENT,
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    [/(?<=\b(?:function|contract|interface|library|event|modifier|struct|enum) )\w+/, "definition"],
    words(
      "abstract as assembly break calldata catch constant constructor continue contract delete do else emit enum error event external fallback for from function if immutable import indexed interface internal is library mapping memory modifier new override payable pragma private public pure receive require returns? revert storage struct try unchecked using view virtual while",
      "keyword",
    ),
    words("true false", "atom"),
    words("u?int\\d* bytes\\d* address bool string", "type"),
    NUMBER,
  ],
  comment: BLOCK_COMMENT,
});

export const awk = (): Grammar => ({
  start: [
    HASH_COMMENT,
    DOUBLE_QUOTED,
    [/\/(?<=(?:^|[~(,!&|{;])\s*\/)(?:\\.|[^/\\])+\//, "string"],
    [/\$\w+/, "property"],
    words(
      "BEGIN END break continue delete do else exit for function getline if in next printf? return while",
      "keyword",
    ),
    NUMBER,
  ],
});

export const vim = (): Grammar => ({
  start: [
    [/^\s*(?:"|#(?!\{)).*/, "comment"],
    DOUBLE_QUOTED,
    [/'[^']*'/, "string"],
    [/(?<=\s)".*/, "comment"],
    [/\b[abglstvw]:\w+|&\w+|<[\w-]+>/, "property"],
    words(
      "au(?:tocmd|group)? call catch command def echo\\w* else(?:if)? end\\w* exe(?:cute)? finally finish for fun(?:c|ction)? hi(?:ghlight)? if in let [a-z]?(?:nore|un)?map return runtime set(?:local)? silent source syn(?:tax)? try unlet var while",
      "keyword",
    ),
    NUMBER,
  ],
});

export const batch = (): Grammar => ({
  start: [
    [/^\s*(?:@?rem\b|::).*/i, "comment"],
    [/^\s*:\w+/, "definition"],
    [/%%~?\w+|%~\w+|%[\d*]|%[^%\s]+%|!\w+!/, "property"],
    [/"[^"]*"/, "string"],
    words(
      "call cd defined do echo else endlocal equ errorlevel exist exit for geq goto gtr if in leq lss neq not pause popd pushd set setlocal shift start",
      "keyword",
      "i",
    ),
    NUMBER,
  ],
});

/** Covers the common ground of the GNU and Intel syntaxes. `#` before a number is an ARM immediate. */
export const assembly = (): Grammar => ({
  start: [
    [/^\s*[#%](?:include|define|undef|if\w*|elif|else|endif|macro|endmacro)\b/, "meta"],
    [/(?:;|\/\/|#(?![\w(-])).*/, "comment"],
    OPEN_COMMENT,
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    [/^\s*[\w.$]+:/, "definition"],
    [/[a-z.](?<=(?:^|:)\s*.)[\w.]*/i, "keyword"],
    [/%\w+|(?:[re]?(?:[a-d]x|[sd]i|[sb]p)|[a-d][lh]|(?:[rxw]|[xyz]mm)\d+[dwb]?)\b/i, "property"],
    NUMBER,
  ],
  comment: BLOCK_COMMENT,
});
