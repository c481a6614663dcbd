// Dependencies that are slow to load and seldom needed. A plain `require` inside a function is the one form that is
// synchronous and lazy both in Node and after a user's bundler has been over it.
exports.loadStringWidth = () => require("string-width").default;
exports.loadCulori = () => require("culori");
