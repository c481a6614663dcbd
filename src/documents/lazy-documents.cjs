exports.loadMarkdownIt = () => require("markdown-it");
