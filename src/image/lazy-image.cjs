exports.loadPng = () => require("pngjs").PNG;
exports.loadGif = () => require("omggif");
exports.workerPath = () => `${__dirname}/termstack-image-worker.js`;
