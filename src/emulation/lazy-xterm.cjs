exports.requireXterm = () => require("@xterm/headless");
