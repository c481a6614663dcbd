exports.loadToml = () => require("smol-toml");
exports.loadYaml = () => require("yaml");
