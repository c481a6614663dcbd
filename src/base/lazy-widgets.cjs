// Apart from lazy.cjs, so that a bundle without widgets leaves these out.
exports.loadText = () => require("@codemirror/state").Text;
exports.loadFuzzysort = () => require("fuzzysort");
exports.loadDiff = () => require("@jest/diff-sequences").default;
