export function loadPng(): typeof import("pngjs").PNG;
export function loadJpeg(): typeof import("jpeg-js");
export function loadGif(): typeof import("omggif");
