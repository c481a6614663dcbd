exports.requirePty = () => require("@lydell/node-pty");
