/**
 * A terminal toolkit. The lower-case exports from `initialize` to `desktop` are the members of the process's own
 * {@link Terminal}, which reads stdin and writes stderr.
 *
 * @module termstack
 */
/// <reference types="node" preserve="true" />
import type { ProgressBar as StringBar } from "./progress/bar.js";
import { processTerminal, type Terminal } from "./terminal/terminal.js";
import { ProgressBarWidget } from "./ui/widgets/feedback/progress-bar.js";

export type { Env } from "./base/env.js";
export type { Objection } from "./base/verdict.js";
export * from "./canvas/index.js";
export type { AskOptions, Validator } from "./cli/asking.js";
export type { ConfirmOptions, MultiSelectOptions, SelectOptions } from "./cli/choice-questions.js";
export type { CustomOptions, FormPromptOptions } from "./cli/control-questions.js";
export type { EarlierAnswers, GroupAnswers, StepAnswer, Steps } from "./cli/group.js";
export { type Cli, cli, type WithChoices } from "./cli/index.js";
export type { NoteOptions } from "./cli/notes.js";
export type { NumberOptions, PathOptions } from "./cli/parsed-questions.js";
export type { SearchOptions } from "./cli/search-question.js";
export type { PasswordOptions, PromptOptions } from "./cli/text-question.js";
export type { AnsiColor, Color, Rgb, ThemedColor } from "./color/color.js";
export type { Fidelity } from "./color/fidelity.js";
export type { ColorScience, ColorSpace, ContrastOptions, Deficiency } from "./color/science.js";
export type { Theme } from "./color/theme.js";
export type { BoxFormat, BoxFormatName, BoxStyle } from "./draw/formats.js";
export type { Insets } from "./draw/geometry.js";
export type { Look, LookContext, LookSource } from "./draw/look.js";
export type { MarkName } from "./draw/marks.js";
export type { BorderOptions } from "./draw/options.js";
export type { Caret } from "./editing/carets.js";
export type { Chip } from "./editing/chips.js";
export { EditLine, type EditLineOptions, type FormatOptions, type Formatted } from "./editing/edit-line.js";
export type { EditingOptions } from "./editing/editor.js";
export type {
  FocusEvent,
  InputEvent,
  KeyEvent,
  MouseEvent,
  OverflowEvent,
  PasteEvent,
  ResizeEvent,
  ThemeEvent,
} from "./input/events.js";
export type { BarStyle, ProgressBarOptions } from "./progress/bar.js";
export { type Progress, progress } from "./progress/index.js";
export type { TaskOptions, TaskUpdate } from "./progress/job.js";
export { type ShOptions, type ShResult, sh } from "./progress/sh.js";
export type { SpinnerOptions } from "./progress/spinner.js";
export type { SpriteName, Sprites } from "./progress/sprites.js";
export type { Task } from "./progress/task.js";
export type { Extent, LabelOptions, Rect, Surface } from "./render/view.js";
export type { Attr, Brightness, UnderlineStyle } from "./style/attr.js";
export type { StyleOptions } from "./style/context.js";
export type { Style, StyleMethods, StyleName } from "./style/fluent.js";
export type { Markup } from "./style/markup.js";
export { parseAnsi, type Span } from "./style/parse.js";
export { createMarkup, createStyle, markup, style } from "./style/process-style.js";
export type { Capabilities } from "./terminal/api/capabilities.js";
export type { ClearCalls } from "./terminal/api/clear.js";
export type {
  Cursor,
  CursorMoves,
  CursorPosition,
  CursorQueries,
  CursorShape,
  CursorShapeCalls,
  CursorVisibleCalls,
} from "./terminal/api/cursor.js";
export type { DesktopCalls, TaskbarState } from "./terminal/api/desktop.js";
export type { BoxCalls, BoxOptions, Draw, LineCalls, TitleOptions } from "./terminal/api/draw.js";
export type { Answers, Input } from "./terminal/api/input.js";
export type { InitializeOptions, Lifecycle } from "./terminal/api/lifecycle.js";
export { type Output, type Printable, type Sequence, sequence } from "./terminal/api/output.js";
export type { ScaledTextOptions } from "./terminal/api/scaled-text.js";
export type { ScrollCalls } from "./terminal/api/scroll.js";
export type { Text, TextCalls, TextColorCalls } from "./terminal/api/text.js";
export type { TextLayout, TruncateOptions } from "./terminal/api/text-layout.js";
export type { StackCalls, WithSeq } from "./terminal/api/twins.js";
export type { TerminalOptions } from "./terminal/connection.js";
export type { Size } from "./terminal/info/info.js";
export type { Position } from "./terminal/info/queries.js";
export type { Query } from "./terminal/input/queries.js";
export type { WaitOptions } from "./terminal/input/wait.js";
export type { MouseMode } from "./terminal/modes/modes.js";
export type { InputStream, OutputStream } from "./terminal/streams.js";
export { type Colors, createTerminal, processTerminal, type Terminal } from "./terminal/terminal.js";
export type { NumberRules } from "./text/parse-number.js";
export type { Align, Truncation } from "./text/slice.js";
export type { WidthProfile } from "./text/widths.js";
export type { WrapOptions } from "./text/wrap.js";
export type { Control } from "./ui/kit/control.js";
export type { TextEditorOptions } from "./ui/kit/editor-options.js";
export type { CheckOptions, RowFilter, SelectionOptions } from "./ui/kit/row-options.js";
export type { ScrollingText, ScrollingTextOptions } from "./ui/kit/scrolling-text.js";
export type { LineFormatter } from "./ui/kit/text-lines.js";
export { type RenderOptions, renderToString } from "./ui/print/render-to-string.js";
export type { RunOptions } from "./ui/screen/run.js";
export { Screen, type ScreenOptions } from "./ui/screen/screen.js";
export type { ToastOptions } from "./ui/screen/toasts.js";
export type { DescribedText, WidgetBehavior, WidgetDescription, WidgetLimits } from "./ui/tree/behavior.js";
export type { KeyBinding, KeyBindings, KeyHandler } from "./ui/tree/bindings.js";
export type { CrossAlign, Justify, LayoutOptions, Orientation, WidgetOptions } from "./ui/tree/options.js";
export type { Overlay, OverlayOptions } from "./ui/tree/overlay.js";
export { type OptionChanges, Panel, type PanelOptions, type View } from "./ui/tree/panel.js";
export { defineWidget, type WidgetContext } from "./ui/tree/widget.js";
export { Button, type ButtonWidgetOptions } from "./ui/widgets/actions/button.js";
export { ButtonBar, type ButtonBarOptions, type ButtonOptions, type Buttons } from "./ui/widgets/actions/button-bar.js";
export { Dialog, type DialogOptions } from "./ui/widgets/actions/dialog.js";
export { Menu, type MenuOptions } from "./ui/widgets/actions/menu.js";
export { MenuBar, type MenuBarOptions } from "./ui/widgets/actions/menu-bar.js";
export type { MenuItem, MenuItems } from "./ui/widgets/actions/menu-items.js";
export type { ResponseId, ResponseItem, ResponseSet } from "./ui/widgets/actions/responses.js";
export type { StripOptions } from "./ui/widgets/actions/strip.js";
export { type Tab, TabStrip, type TabStripOptions } from "./ui/widgets/actions/tab-strip.js";
export { Bar, type BarOptions, type BarSection, type RowOptions } from "./ui/widgets/bars/bar.js";
export { KeyBar, type KeyBarItem, type KeyBarOptions } from "./ui/widgets/bars/key-bar.js";
export { BarChart, type BarChartOptions, type ChartBar } from "./ui/widgets/charts/bar-chart.js";
export { Sparkline, type SparklineOptions } from "./ui/widgets/charts/sparkline.js";
export { Collapsible, type CollapsibleOptions } from "./ui/widgets/containers/collapsible.js";
export { PanelSet, type PanelSetOptions } from "./ui/widgets/containers/panel-set.js";
export { Rule, type RuleOptions } from "./ui/widgets/containers/rule.js";
export { Checkbox, type CheckboxOptions } from "./ui/widgets/controls/checkbox.js";
export type { ChoiceControl, ChoiceOptions } from "./ui/widgets/controls/choice-control.js";
export type { Choice, ValueOf } from "./ui/widgets/controls/choices.js";
export type { BaseControl, ControlOptions } from "./ui/widgets/controls/control.js";
export { FilePicker, type FilePickerOptions } from "./ui/widgets/controls/file-picker.js";
export { type Fields, Form, type FormOptions } from "./ui/widgets/controls/form.js";
export type { Field } from "./ui/widgets/controls/form-field.js";
export type { FormObjection, FormValidator } from "./ui/widgets/controls/form-problems.js";
export { NumberInput, type NumberInputOptions } from "./ui/widgets/controls/number-input.js";
export { RadioGroup } from "./ui/widgets/controls/radio-group.js";
export { Select } from "./ui/widgets/controls/select.js";
export { Slider, type SliderOptions } from "./ui/widgets/controls/slider.js";
export { TextInput } from "./ui/widgets/controls/text-input.js";
export type {
  PasteResult,
  Suggestion,
  Suggestions,
  TextInputOptions,
} from "./ui/widgets/controls/text-input-options.js";
export type { ProgressBarWidget, ProgressBarWidgetOptions } from "./ui/widgets/feedback/progress-bar.js";
export { Spinner, type SpinnerWidgetOptions } from "./ui/widgets/feedback/spinner.js";
export { TaskList, type TaskListOptions } from "./ui/widgets/feedback/task-list.js";
export { List, type ListOptions } from "./ui/widgets/lists/list.js";
export { type Sort, Table, type TableOptions } from "./ui/widgets/lists/table.js";
export type { Column } from "./ui/widgets/lists/table-columns.js";
export { Tree, type TreeOptions } from "./ui/widgets/lists/tree.js";
export { Label, type LabelWidgetOptions } from "./ui/widgets/text/label.js";
export { TextPanel, type TextPanelOptions } from "./ui/widgets/text/text-panel.js";

/** The widget that shows a progress bar. Its instances have the type {@link ProgressBarWidget}. */
export const ProgressBar: typeof ProgressBarWidget = ProgressBarWidget;
/**
 * The type of `new progress.Bar()`, which renders a bar as a string. For the widget's type, see {@link
 * ProgressBarWidget}.
 */
export type ProgressBar = StringBar;

// A bundler cannot drop a plain property read, so it would keep the whole terminal. It can drop a call that is marked
// pure.
const member = <Name extends keyof Terminal>(name: Name): Terminal[Name] => processTerminal[name];

/** Takes over the terminal: switches to raw input, measures character widths, and turns on the requested modes. */
export const initialize: Terminal["initialize"] = /* @__PURE__ */ member("initialize");
/** Restores the terminal to its state before `initialize`. */
export const shutdown: Terminal["shutdown"] = /* @__PURE__ */ member("shutdown");
/** Whether the terminal is initialized. */
export const ready: Terminal["ready"] = /* @__PURE__ */ member("ready");
/** Wraps `main` in `initialize` and `shutdown`. */
export const initwrap: Terminal["initwrap"] = /* @__PURE__ */ member("initwrap");
/** Restores the terminal temporarily, so that an editor or a pager can use it. */
export const suspend: Terminal["suspend"] = /* @__PURE__ */ member("suspend");
/** The window's size. */
export const size: Terminal["size"] = /* @__PURE__ */ member("size");
/** Rings the bell. */
export const bell: Terminal["bell"] = /* @__PURE__ */ member("bell");
/** The string that rings the bell. */
export const bellSeq: Terminal["bellSeq"] = /* @__PURE__ */ member("bellSeq");
/** What the terminal can do. */
export const capabilities: Terminal["capabilities"] = /* @__PURE__ */ member("capabilities");
/** Functions that write to the terminal. */
export const output: Terminal["output"] = /* @__PURE__ */ member("output");
/** Functions that read input events and query the terminal. */
export const input: Terminal["input"] = /* @__PURE__ */ member("input");
/** The cursor's position, shape and visibility. */
export const cursor: Terminal["cursor"] = /* @__PURE__ */ member("cursor");
/** Functions that erase parts of the screen. */
export const clear: Terminal["clear"] = /* @__PURE__ */ member("clear");
/** Functions that scroll the screen and set the scroll region. */
export const scroll: Terminal["scroll"] = /* @__PURE__ */ member("scroll");
/** Functions that set text attributes, and that measure, truncate and wrap text. */
export const text: Terminal["text"] = /* @__PURE__ */ member("text");
/** Functions that draw boxes and lines. */
export const draw: Terminal["draw"] = /* @__PURE__ */ member("draw");
/** Functions that convert and compare colours, and that query the terminal's theme. */
export const color: Terminal["color"] = /* @__PURE__ */ member("color");
/** The window title, notifications, the taskbar and the clipboard. */
export const desktop: Terminal["desktop"] = /* @__PURE__ */ member("desktop");
