/**
 * The parts that the built-in widgets are made of, for writing widgets of your own.
 *
 * @module termstack/widget
 */
export { Latest } from "../../base/latest.js";
export { clamp } from "../../base/numbers.js";
export type { Verdict } from "../../base/verdict.js";
export type { MarkName } from "../../draw/marks.js";
export type { Caret } from "../../editing/carets.js";
export type { Chip } from "../../editing/chips.js";
export type { InputEvent, KeyEvent, MouseEvent } from "../../input/events.js";
export type { Attr } from "../../style/attr.js";
export type { Anchor, WrappedLines } from "../../text/anchors.js";
export { type NumberRules, parseNumber } from "../../text/parse-number.js";
export type { ControlBehavior, DescribedText, WidgetDescription, WidgetLimits } from "../tree/behavior.js";
export type { KeyBindings } from "../tree/bindings.js";
export {
  type DeclarationExtras,
  declareOptions,
  type OptionDeclaration,
  type OptionTable,
  type PanelDefaults,
} from "../tree/declaration.js";
export { defineOptions } from "../tree/define-options.js";
export {
  type Invalidation,
  type NumberRange,
  type OptionBuilders,
  type OptionRule,
  option,
} from "../tree/option-rules.js";
export type { OptionValues, WidgetOptions } from "../tree/options.js";
export type { Overlay } from "../tree/overlay.js";
export { applyOptions, Panel, type View } from "../tree/panel.js";
export type { ActiveRows, ScrollContent } from "../tree/scroller.js";
export { type Claim, share } from "../tree/share.js";
export { defineWidget, type WidgetContext } from "../tree/widget.js";
export { type Checks, check } from "./check.js";
export { type Control, controlOf, defineControl } from "./control.js";
export type { TextEditorOptions } from "./editor-options.js";
export { Matcher } from "./matcher.js";
export { progressTrack } from "./progress-track.js";
export { RowList, type RowPainter, type RowRules, type RowSource } from "./row-list.js";
export type { CheckOptions, RowFilter, RowListOptions, SelectionOptions } from "./row-options.js";
export { type RunningTasks, watchTasks } from "./running-tasks.js";
export { type ScrollOptions, type ScrollSource, ScrollView } from "./scroll-view.js";
export { ScrollingText, type ScrollingTextOptions, textViewOf } from "./scrolling-text.js";
export { TextEditor, type TextEditorSource } from "./text-editor.js";
export { type LineFormatter, TextLines } from "./text-lines.js";
export { TextLinks } from "./text-links.js";
export { TextSelection, type TextWindow } from "./text-selection.js";
export { TextTools } from "./text-tools.js";
export type { TextView, TextViewOptions } from "./text-view.js";
export { Ticker } from "./ticker.js";
export { type TextSide, WrappedText } from "./wrapped-text.js";
