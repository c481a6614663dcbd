exports.loadPng = () => require("pngjs").PNG;
exports.loadJpeg = () => require("jpeg-js");
exports.loadGif = () => require("omggif");
