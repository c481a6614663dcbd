exports.loadText = () => require("@codemirror/state").Text;
