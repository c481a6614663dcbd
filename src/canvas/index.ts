export { Canvas, type CanvasOptions, type CanvasRenderOptions } from "./canvas.js";
export type {
  ArcOptions,
  CircleOptions,
  Drawing,
  EllipseOptions,
  LineOptions,
  PolygonOptions,
  ShapeOptions,
} from "./drawing.js";
export {
  type GraphPaintOptions,
  type GraphRenderOptions,
  type GraphSeries,
  TimeSeriesGraph,
  type TimeSeriesGraphOptions,
} from "./graph.js";
export type { Point } from "./lines.js";
export { type ScaleMode, Viewport, type ViewportAnchor, type ViewportOptions } from "./viewport.js";
