// The languages that `termstack/documents` adds to the basic ones, and those that users register.
import { anArray, aString, invalid } from "../base/check.js";
import {
  cmake,
  goModule,
  graphql,
  ignoreFile,
  makefile,
  nix,
  prisma,
  requirements,
  terraform,
} from "./grammars/configuration.js";
import { CORRECTED_MODES, corrected } from "./grammars/corrections.js";
import { withJsx } from "./grammars/jsx.js";
import { PYTHON_PROMPT, SHELL_PROMPT, session, withScripts } from "./grammars/mixed.js";
import { assembly, awk, batch, elixir, php, solidity, tcl, vim, zig } from "./grammars/programs.js";
import { commitMessage, markdown, restructuredText } from "./grammars/prose.js";
import { LANGUAGES } from "./lazy-modes.cjs";
import { MORE_LANGUAGES } from "./lazy-more-modes.cjs";
import { addedLanguages, type Language, type Mode } from "./mode.js";
import { type Grammar, ruleMode, type StreamMode } from "./rules.js";

/** The basic language whose first name is `name`. */
const basicLanguage = (name: string) => LANGUAGES.find(([names]) => names.split(" ")[0] === name) as Language;
const basic = (name: string): Mode => corrected(name, basicLanguage(name)[1]());

function once(load: () => Mode): () => Mode {
  let mode: Mode | undefined;
  return () => (mode ??= load());
}

/** More names, extensions and file names for the basic modes. */
const ALIASES: Record<string, string> = {
  json: "ndjson geojson webmanifest ipynb har jsonld map babelrc eslintrc prettierrc swcrc composer.lock flake.lock pipfile.lock",
  python: "python3 python2 py3 pyw pyx cython gyp gypi starlark bazel bzl sconstruct sconscript",
  ruby: "gemspec rake ru podspec podfile vagrantfile brewfile fastfile guardfile",
  cpp: "hxx h++ ipp inl tpp cppm ino arduino cuda cu cuh",
  csharp: "csx",
  scala: "sbt sc",
  objectivec: "objective-c obj-c",
  shell:
    "ksh dash ash fish bats shellscript shell-script profile bash_profile bash_aliases bash_logout zprofile zshenv envrc pkgbuild ebuild",
  powershell: "psm1 psd1 ps posh",
  lua: "luau rockspec",
  perl: "t psgi",
  r: "rprofile",
  ocaml: "mli",
  fsharp: "f# fsi fsx",
  erlang: "hrl escript rebar.config",
  clojure: "cljs cljc clojurescript",
  sql: "sqlite ddl",
  css: "postcss pcss",
  xml: "xsd xsl xslt rss atom xaml wsdl csproj fsproj vbproj vcxproj props targets resx nuspec storyboard pom",
  yaml: "clang-format clang-tidy cff",
  toml: "cargo.lock poetry.lock uv.lock pipfile",
  ini: "properties dotenv .env.* editorconfig gitconfig gitmodules npmrc pylintrc flake8 desktop service systemd",
  dockerfile: "dockerfile.* containerfile.*",
  diff: "udiff rej",
};

const GRAMMARS: readonly [names: string, make: () => Grammar][] = [
  ["php phtml php5 php7 php8", php],
  ["makefile make mk mak gnumakefile makefile.* kbuild", makefile],
  ["cmake cmakelists.txt", cmake],
  ["tcl tk", tcl],
  ["terraform tf tfvars hcl opentofu tofu", terraform],
  ["zig zon", zig],
  ["elixir ex exs mix.lock", elixir],
  ["graphql gql graphqls", graphql],
  ["nix", nix],
  ["solidity sol", solidity],
  ["prisma", prisma],
  ["awk gawk", awk],
  ["vim viml vimscript vimrc gvimrc", vim],
  ["batch bat cmd batchfile dosbatch", batch],
  ["assembly asm s nasm gas x86asm armasm", assembly],
  ["gomod go.mod go.work", goModule],
  ["gitignore ignore dockerignore npmignore prettierignore eslintignore gitattributes codeowners", ignoreFile],
  ["requirements requirements.txt requirements-dev.txt constraints.txt", requirements],
  ["restructuredtext rst", restructuredText],
  ["gitcommit commit_editmsg merge_msg git-rebase-todo", commitMessage],
];

/** Adds the built-in languages. No grammar is loaded or compiled until a text needs it. */
export function addLanguages(): void {
  const languages: Language[] = [
    ["javascript js mjs cjs jsx node javascriptreact es6", () => withJsx(basic("javascript"))],
    ["tsx typescriptreact", () => withJsx(basic("typescript"))],
    ["html htm xhtml vue svelte astro ejs erb hbs handlebars", () => withScripts(basic("html"))],
    ["markdown md mdx mkd mdown rmd", markdown],
    [
      "console shell-session shellsession sh-session bash-session terminal",
      () => session(SHELL_PROMPT, basic("shell")),
    ],
    ["pycon python-repl doctest", () => session(PYTHON_PROMPT, basic("python"))],
    ...GRAMMARS.map(([names, make]): Language => [names, () => ruleMode(make())]),
    ...MORE_LANGUAGES,
    ...CORRECTED_MODES.map((name): Language => [basicLanguage(name)[0], () => basic(name)]),
    ...Object.entries(ALIASES).map(([name, names]): Language => [names, () => basic(name)]),
  ];
  addedLanguages.push(...languages.map(([names, load]): Language => [names, once(load)]));
}

const modeOf = (grammar: Grammar | StreamMode): Mode =>
  typeof grammar?.token === "function" ? (grammar as Mode) : ruleMode(grammar as Grammar);

/**
 * Adds a language for all highlighting, or replaces a built-in one. `names` are its names, extensions and file names,
 * in any case. If `grammar` is a function, the function is called once, when a text first needs the language.
 *
 * ```ts
 * registerLanguage(["todo"], { start: [[/#.+/, "comment"], [/TODO|DONE/, "keyword"]] });
 * ```
 */
export function registerLanguage(
  names: readonly string[],
  grammar: Grammar | StreamMode | (() => Grammar | StreamMode),
): void {
  if (anArray("names", names).length === 0 || names.some((name) => !/^[^\s/\\]+$/.test(aString("name", name))))
    throw invalid("names", names, "one or more names without spaces or slashes");
  const load = once(() => modeOf(typeof grammar === "function" ? grammar() : grammar));
  // A mistake in a grammar that is given directly is reported by this call.
  if (typeof grammar !== "function") load();
  addedLanguages.unshift([names.map((name) => name.toLowerCase().replace(/^\.(?=[^.]+$)/, "")).join(" "), load]);
}
