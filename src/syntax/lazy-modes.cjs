// Each language's names and file extensions, and what loads its CodeMirror mode. A bundler has to see every path.
// biome-ignore format: a table
exports.LANGUAGES = [
  ["javascript js mjs cjs jsx node", () => require("@codemirror/legacy-modes/mode/javascript").javascript],
  ["typescript ts mts cts tsx", () => require("@codemirror/legacy-modes/mode/javascript").typescript],
  ["json jsonc json5 jsonl", () => require("@codemirror/legacy-modes/mode/javascript").json],
  ["python py pyi", () => require("@codemirror/legacy-modes/mode/python").python],
  ["ruby rb gemfile rakefile", () => require("@codemirror/legacy-modes/mode/ruby").ruby],
  ["rust rs", () => require("@codemirror/legacy-modes/mode/rust").rust],
  ["go golang", () => require("@codemirror/legacy-modes/mode/go").go],
  ["c h", () => require("@codemirror/legacy-modes/mode/clike").c],
  ["cpp c++ cc cxx hpp hh", () => require("@codemirror/legacy-modes/mode/clike").cpp],
  ["java", () => require("@codemirror/legacy-modes/mode/clike").java],
  ["csharp cs c#", () => require("@codemirror/legacy-modes/mode/clike").csharp],
  ["kotlin kt kts", () => require("@codemirror/legacy-modes/mode/clike").kotlin],
  ["scala", () => require("@codemirror/legacy-modes/mode/clike").scala],
  ["dart", () => require("@codemirror/legacy-modes/mode/clike").dart],
  ["objectivec objc m", () => require("@codemirror/legacy-modes/mode/clike").objectiveC],
  ["swift", () => require("@codemirror/legacy-modes/mode/swift").swift],
  ["shell sh bash zsh console bashrc zshrc", () => require("@codemirror/legacy-modes/mode/shell").shell],
  ["powershell ps1 pwsh", () => require("@codemirror/legacy-modes/mode/powershell").powerShell],
  ["lua", () => require("@codemirror/legacy-modes/mode/lua").lua],
  ["perl pl pm", () => require("@codemirror/legacy-modes/mode/perl").perl],
  ["r", () => require("@codemirror/legacy-modes/mode/r").r],
  ["julia jl", () => require("@codemirror/legacy-modes/mode/julia").julia],
  ["haskell hs", () => require("@codemirror/legacy-modes/mode/haskell").haskell],
  ["ocaml ml", () => require("@codemirror/legacy-modes/mode/mllike").oCaml],
  ["fsharp fs", () => require("@codemirror/legacy-modes/mode/mllike").fSharp],
  ["erlang erl", () => require("@codemirror/legacy-modes/mode/erlang").erlang],
  ["clojure clj edn", () => require("@codemirror/legacy-modes/mode/clojure").clojure],
  ["sql", () => require("@codemirror/legacy-modes/mode/sql").standardSQL],
  ["css", () => require("@codemirror/legacy-modes/mode/css").css],
  ["scss", () => require("@codemirror/legacy-modes/mode/css").sCSS],
  ["html htm vue svelte", () => require("@codemirror/legacy-modes/mode/xml").html],
  ["xml svg plist", () => require("@codemirror/legacy-modes/mode/xml").xml],
  ["yaml yml", () => require("@codemirror/legacy-modes/mode/yaml").yaml],
  ["toml", () => require("@codemirror/legacy-modes/mode/toml").toml],
  ["ini conf cfg env", () => require("@codemirror/legacy-modes/mode/properties").properties],
  ["dockerfile docker containerfile", () => require("@codemirror/legacy-modes/mode/dockerfile").dockerFile],
  ["diff patch", () => require("@codemirror/legacy-modes/mode/diff").diff],
  ["protobuf proto", () => require("@codemirror/legacy-modes/mode/protobuf").protobuf],
];

exports.loadStringStream = () => require("@codemirror/streamparser").StringStream;

// Loading `termstack/documents` adds its languages. Bundlers do not follow this call, so a program with a text field does
// not carry those grammars.
exports.loadDocuments = () => {
  try {
    process.getBuiltinModule("module").createRequire(__filename)("termstack/documents");
  } catch {
    // A bundle without `termstack/documents` has the languages above.
  }
};
