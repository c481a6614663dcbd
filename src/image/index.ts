/**
 * Pictures.
 *
 * @module termstack/image
 */

export { Image, type ImageOptions } from "./image.js";
export type { Pixels } from "./pixels.js";
export type { ImageSource } from "./source.js";
