exports.loadMarkdownIt = () => require("markdown-it");
exports.loadDiff = () => require("@jest/diff-sequences").default;
