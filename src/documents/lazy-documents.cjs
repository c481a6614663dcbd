exports.loadMarkdownIt = () => require("markdown-it");
exports.loadDiff = () => require("diff");
