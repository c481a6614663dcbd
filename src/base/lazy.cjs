// Each dependency is loaded on first need, which halves the time to import this package. A plain `require` inside a
// function is the one form that is synchronous and lazy both in Node and after a user's bundler has been over it.
function once(load) {
  let loaded;
  return () => {
    loaded ??= load();
    return loaded;
  };
}

exports.loadCrossSpawn = once(() => require("cross-spawn"));
exports.loadCulori = once(() => require("../color/culori-subset.mjs"));
exports.loadEastAsianWidth = once(() => require("get-east-asian-width"));
exports.loadSegmenter = once(() => require("unicode-segmenter/grapheme"));
exports.loadSignalExit = once(() => require("signal-exit"));
exports.loadStringWidth = once(() => require("string-width").default);
exports.loadStripAnsi = once(() => require("strip-ansi").default);
