import {
  applyOptions,
  check,
  declareOptions,
  defineControl,
  defineOptions,
  defineWidget,
  type InputEvent,
  Latest,
  Matcher,
  option,
  type RowFilter,
  RowList,
  TextTools,
  type View,
} from "../../kit/index.js";
import { BaseControl, type ControlOptions } from "./control.js";
import { entriesIn, type FolderEntry, runSteps, type Steps, sorted } from "./folder.js";

/**
 * Options of {@link FilePicker}. `value` is the path of the entry to select. Setting it also opens the folder that
 * contains the entry.
 */
export interface FilePickerOptions extends ControlOptions<string> {
  /** The folder to show. Default: the working directory. */
  directory?: string | undefined;
  /**
   * Limits which files are listed. A string is a query that is matched against file names. A function is called with
   * each file's path. Folders are always listed.
   */
  filter?: RowFilter<string> | undefined;
  /**
   * Lists the entries whose names start with a dot. Without this option, they are listed only after the user types a
   * dot.
   */
  showHidden?: boolean | undefined;
  /** Called with a file's path when the user activates the file with Enter or a double click. It may be async. */
  onActivate?: ((path: string) => void) | undefined;
}

const filePickerOptions = () =>
  declareOptions("FilePicker", {
    directory: option.string(".", "layout"),
    value: option.string(undefined, "state"),
    filter: RowList.rules<string>().filter,
    showHidden: option.flag(false, "layout"),
    onActivate: option.handler<(path: string) => void>(),
  });

const paths = () => process.getBuiltinModule("node:path");
const PARENT: FolderEntry = { name: "..", isFolder: true };
/** The maximum number of entries that count towards the picker's content height. */
const USUAL_ROWS = 12;

function* listing(folder: string): Steps<FolderEntry[]> {
  return yield* sorted(yield* entriesIn(folder));
}

/**
 * A file browser. Enter or Right opens a folder, and Left or Backspace goes to the parent folder. Typing filters the
 * entries. The value is the absolute path of the selected entry. While `..` is selected, the value is the path of the
 * current folder.
 */
export class FilePicker extends BaseControl<string, FilePickerOptions> {
  readonly #options = defineOptions(this, filePickerOptions, (changed) => this.#apply(changed));
  readonly #text = new TextTools(this);
  readonly #reading = new Latest();
  readonly #rows: RowList<FolderEntry> = new RowList(this, {
    options: () => ({ filter: this.#query, scrollbar: true, onActivate: (entry) => this.#activate(entry) }),
    textOf: ({ name, isFolder }) => TextTools.plain(name) + (isFolder ? paths().sep : ""),
    labelOf: (entry) => (entry === PARENT ? "" : entry.name),
    reservedRows: () => [this.#failure === undefined ? 1 : 2, 0],
    refresh: () => this.#read(),
  });
  #folder = "";
  /** Unset until the folder has been read. */
  #entries: FolderEntry[] | undefined;
  #failure: unknown;
  /**
   * The name of the entry to select. It counts as the selection until the user moves, even if the folder has no such
   * entry.
   */
  #wanted: string | undefined;
  #query = "";

  constructor(options: FilePickerOptions = {}) {
    super();
    defineWidget(this, {
      contentHeight: () => {
        this.#read();
        return (
          1 +
          Number(this.#failure !== undefined) +
          Math.max(1, Math.min(this.#rows.length, this.context.isPrinted ? Infinity : USUAL_ROWS))
        );
      },
      describe: () => ({
        role: "file picker",
        name: TextTools.plain(this.#folder),
        ...(this.#failure !== undefined && { state: TextTools.errorText(this.#failure) }),
      }),
      keys: () => this.#keys(),
      beforeFrame: () => this.#read(),
      onUnmount: () => this.#reading.cancel(),
    });
    defineControl(this, { valueText: () => TextTools.plain(this.getValue()), parseLine: (line) => this.#parse(line) });
    applyOptions(this, options);
  }

  /** The absolute path of the selected entry. */
  getValue(): string {
    this.#read();
    const { item } = this.#rows;
    return paths().join(this.#folder, this.#wanted ?? (item && item !== PARENT ? item.name : ""));
  }

  /**
   * Opens the folder that contains this path, and selects the entry. A relative path is resolved against the
   * `directory` option.
   */
  setValue(value: string): void {
    const path = paths().resolve(this.#options.directory, check.string("value", value));
    this.#goTo(paths().dirname(path), paths().basename(path));
  }

  /** Returns the absolute path of the current folder. */
  getDirectory(): string {
    return this.#folder;
  }

  /** Reads the folder again. */
  refresh(): void {
    this.#goTo(this.#folder, this.#wanted ?? this.#rows.item?.name);
  }

  protected override paint(panelView: View): void {
    this.#read();
    const { look } = this;
    const text = this.#text;
    const view = this.isDisabled() ? panelView.sub(1, 1, panelView.height, panelView.width, look.muted) : panelView;
    this.#rows.paint(view, (row, entry, isSelected) =>
      this.#rows.paintText(row, entry, isSelected, entry.isFolder && !isSelected ? look.accent : undefined),
    );
    const note =
      this.#entries === undefined ? "  reading..." : this.#query && `  ${text.mark("pointer")} ${this.#query}`;
    const used = view.text(
      1,
      1,
      text.truncate(TextTools.plain(this.#folder), Math.max(0, view.width - view.measure(note)), "left"),
      look.muted,
    );
    view.text(1, 1 + used, note, look.accent);
    if (this.#failure === undefined) return;
    view.text(2, 1, "!", look.error ?? TextTools.alarm);
    view.sub(2, 3, 1, view.width - 2).label(1, TextTools.errorText(this.#failure));
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (this.isDisabled()) return false;
    if (event.type === "mouse")
      return event.action === "press" ? this.#byUser(() => this.#rows.handle(event)) : this.#rows.handle(event);
    const typed = "text" in event ? event.text : undefined;
    if (typed !== undefined) this.#byUser(() => this.#narrow(this.#query + TextTools.plain(typed)));
    return typed !== undefined;
  }

  #keys() {
    const { enter, ...moves } = this.#rows.keys() as Record<string, () => unknown>;
    const { item } = this.#rows;
    const keys = {
      ...moves,
      // In a Form, Enter on a file goes to the next field.
      ...((item?.isFolder || this.#options.onActivate) && { enter }),
      right: () => item?.isFolder && item !== PARENT && this.#activate(item),
      left: () => this.#activate(PARENT),
      backspace: () => (this.#query ? this.#narrow([...this.#query].slice(0, -1).join("")) : this.#activate(PARENT)),
      ...(this.#query && { escape: () => this.#narrow("") }),
    };
    return Object.fromEntries(Object.entries(keys).map(([name, run]) => [name, () => void this.#byUser(run)]));
  }

  #byUser<Result>(work: () => Result): Result {
    const before = this.getValue();
    if (this.#entries) this.#wanted = undefined;
    const result = work();
    this.tellIfChanged(before);
    return result;
  }

  #apply(changed: Partial<FilePickerOptions>): void {
    const { directory, value } = this.#options;
    if (value !== undefined && ("value" in changed || "directory" in changed)) {
      if (!this.#folder || paths().resolve(directory, value) !== this.getValue()) this.setValue(value);
    } else if ("directory" in changed || "value" in changed) this.#goTo(paths().resolve(directory));
    if ("filter" in changed || "showHidden" in changed) this.#list(this.#wanted ?? this.#rows.chosenItem?.name);
  }

  #activate(entry: FolderEntry): void {
    const path = paths().join(this.#folder, entry.name);
    if (!entry.isFolder) this.notify(this.#options.onActivate, path);
    else if (path !== this.#folder) this.#goTo(path, entry === PARENT ? paths().basename(this.#folder) : undefined);
  }

  #goTo(folder: string, name?: string): void {
    this.#reading.cancel();
    [this.#folder, this.#wanted, this.#query] = [folder, name === PARENT.name ? undefined : name, ""];
    this.#entries = this.#failure = undefined;
    this.#list();
  }

  #read(): void {
    if (this.#entries !== undefined || this.#reading.isPending) return;
    const show = (entries: FolderEntry[], failure?: unknown) => {
      [this.#entries, this.#failure] = [entries, failure];
      this.#list(this.#wanted);
    };
    const sliceMs = this.context.isPrinted ? Infinity : undefined;
    this.context.watch(
      this.#reading.run(
        (signal) => runSteps(listing(this.#folder), signal, sliceMs),
        show,
        (error) => show([], error),
      ),
    );
  }

  #narrow(query: string): void {
    const relists = query.startsWith(".") !== this.#query.startsWith(".");
    this.#query = query;
    if (relists) this.#list(this.#rows.item?.name);
    else this.#rows.applyOptions({ filter: query });
    this.invalidate();
  }

  /** Lists the entries that pass the filters, and selects the entry with this name. */
  #list(name?: string): void {
    const { filter, showHidden } = this.#options;
    const showsDots = showHidden || this.#query.startsWith(".");
    let entries = (this.#entries ?? []).filter(
      (entry) => showsDots || !entry.name.startsWith(".") || entry.name === name,
    );
    if (filter !== undefined) {
      const prefix = paths().join(this.#folder, paths().sep);
      const matches =
        typeof filter === "string"
          ? new Set(new Matcher(entries.map((entry) => entry.name)).filter(filter))
          : undefined;
      entries = entries.filter(
        (entry, at) => entry.isFolder || (typeof filter === "string" ? matches?.has(at) : filter(prefix + entry.name)),
      );
    }
    const rows = paths().dirname(this.#folder) === this.#folder ? entries : [PARENT].concat(entries);
    const index = rows.findIndex((entry) => entry.name === name);
    this.#rows.restart(rows, index >= 0 ? index : rows.length - entries.length);
    this.invalidate();
  }

  #parse(line: string) {
    const path = paths().resolve(this.#folder, line.trim());
    return process.getBuiltinModule("node:fs").existsSync(path)
      ? { answer: path }
      : { problem: `There is nothing at ${TextTools.plain(path)}` };
  }
}
