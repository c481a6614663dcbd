/**
 * Pictures.
 *
 * @module termstack/image
 */
export type { ImageSource } from "./decode.js";
export { Image, type ImageOptions } from "./image.js";
export type { Pixels } from "./pixels.js";
