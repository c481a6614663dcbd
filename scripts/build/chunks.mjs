// Which files of dist/ the modules of src/ go to. A group takes its modules and all that they import, unless an earlier
// group has them. Each file costs an import about as much as 25 kB of code, so the groups are few.

/** ES modules, which are loaded with the entry that needs them, and from which a bundler drops what is unused. */
export const CHUNKS = {
  style: /style.process-style/,
  terminal: /render.live-area|terminal.terminal\.ts|draw.look|text.cause|style.parse|src.progress./,
};

/** CommonJS files, each of which is read and compiled only when something in it is first used. */
export const PARTS = {
  panel: /ui.tree.|ui.print.|base.latest|ui.kit.(check|text-tools|text-lines|text-links|text-selection)\.ts/,
  rows: /ui.kit.(scroll-view|matcher|control|row-list|ticker|running-tasks|progress-track)\.ts/,
  editor: /ui.kit.(text-editor|editor-options)\.ts|editing.edit-line/,
  scrolling: /ui.kit./,
  label: /ui.widgets.text.label/,
  feedback: /ui.widgets.(text|feedback)./,
  fields: /ui.widgets.(controls.(text-input|picker)|actions.(responses|type-ahead))\.ts/,
  controls: /ui.widgets.controls./,
  stage: /ui.screen.(stage|run|inline-display|full-display|append-display)\.ts/,
  extras: /ui.screen.(commands|toasts|accessible)/,
  screen: /ui.screen.screen\.ts/,
  lists: /ui.widgets.lists./,
  widgets: /ui.widgets.(actions|bars|charts|containers)./,
  canvas: /src.canvas./,
  prompts: /src.cli./,
};

/** These parts export only classes and functions that few runs need, so even other parts wait until they are called. */
export const RARE_PARTS = ["extras"];

/** The files that hand on what they import from parts. Any other file loads its parts at once. */
export const HANDS_ON = /^(index|cli|react|chunk-src)\.js$/;
