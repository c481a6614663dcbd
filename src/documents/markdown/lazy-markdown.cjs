exports.loadMarkdownIt = () => require("markdown-it");
exports.loadCjkFriendly = () => require("markdown-it-cjk-friendly").default;
exports.loadEmoji = () => require("markdown-it-emoji/lib/data/full.mjs").default;
exports.loadHtmlParser = () => require("htmlparser2").Parser;
