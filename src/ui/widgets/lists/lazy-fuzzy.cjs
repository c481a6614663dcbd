exports.loadFuzzysort = () => require("fuzzysort");
