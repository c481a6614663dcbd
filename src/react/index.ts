/**
 * React apps on termstack, with ink's components and hooks and a component for each widget. This entry needs the
 * packages `react` and `react-reconciler`.
 *
 * @module termstack/react
 */
export type { BorderProps } from "./border-props.js";
export type { BoxProps } from "./box-props.js";
export { component, type WidgetProps } from "./component.js";
export {
  type AppControls,
  type FocusManager,
  type FocusOptions,
  type FocusState,
  type InputOptions,
  type KeyInputOptions,
  useApp,
  useFocus,
  useFocusManager,
  useInput,
  usePaste,
  useWindowSize,
  type WindowSize,
} from "./hooks.js";
export type { Key } from "./keys.js";
export { Box, Newline, type NewlineProps, Spacer, Static, type StaticProps, Text } from "./primitives.js";
export { type AppOptions, type Instance, render, renderToString, type StringOptions } from "./render.js";
export type { InkColor } from "./style-props.js";
export type { TextProps } from "./text-props.js";
export * from "./widgets.js";
