// From markdown-it's tokens to a flat list of lines. What a line looks like never depends on the lines after it.
import type { Token } from "markdown-it";
import type { Align } from "../../text/slice.js";

/** A paragraph, a heading, a row of a table or a line of code: whatever wraps as one. */
export interface Block {
  /** The index of its first line in the source that was parsed. A blank one lies half a line before what it precedes. */
  line: number;
  kind: "text" | "heading" | "code" | "html" | "row" | "rule" | "blank";
  content: string;
  /** One for each quote or list item around it: `">"`, a bullet, a number, a box, or spaces once the item has begun. */
  marks: string[];
  level?: number;
  cells?: string[];
  /** For code and rows: the line on which its fence or table starts, and its language or alignments. */
  group?: { line: number; language?: string; aligns?: Align[] };
}

/** A line from which parsing can go on, given the earlier lines that open what it is in. */
export interface Restart {
  line: number;
  /** The indexes of those lines, with -1 for a blank one, or `ANY_BLOCK`. */
  context: number[];
  /** The numbers of the items that it is in, and their first lines. */
  numbers: { line: number; depth: number; number: number }[];
}

/** Stands for whatever came before a run of link definitions, which only puts a blank line above the next block. */
export const ANY_BLOCK = -2;
export const BULLET = "*";
const [UNTICKED, TICKED] = ["[ ]", "[x]"];

interface Container {
  mark: string;
  hasBegun: boolean;
  item?: Restart["numbers"][number];
}

const isBlank = (line: string | undefined): boolean => line !== undefined && /^[\s>]*$/.test(line);

/** `numbers` overrides those of list items that go on from earlier text. */
export function flatten(
  tokens: readonly Token[],
  lines: readonly string[],
  numbers: Restart["numbers"],
): { blocks: Block[]; restarts: Restart[] } {
  const blocks: Block[] = [];
  const restarts: Restart[] = [];
  const containers: Container[] = [];
  const lists: { next: number | undefined }[] = [];
  let table: NonNullable<Block["group"]> = { line: 0 };
  let lastLine = -1;

  const add = (line: number, kind: Block["kind"], content = "", rest: Partial<Block> = {}) => {
    const marks = containers.map(({ mark, hasBegun }) =>
      hasBegun && mark !== ">" ? " ".repeat(/\d/.test(mark) ? mark.replace(/\[.\]/, " ").length : 1) : mark,
    );
    if (kind !== "blank") for (const container of containers) container.hasBegun = true;
    blocks.push({ line, kind, content, marks, ...rest });
  };
  const mayRestart = (line: number, opening: number[] = [], own?: Container["item"]) => {
    const items = containers.flatMap(({ item }) => item ?? []);
    const starts = [...new Set(items.map((item) => item.line))].filter((start) => start !== opening[0]);
    restarts.push({
      line,
      context: [...starts.flatMap((start) => [start, -1]), ...opening],
      numbers: own ? [...items, own] : items,
    });
  };

  for (const [index, token] of tokens.entries()) {
    const { type } = token;
    if (type.startsWith("reference")) {
      if (token.map && token.level === 0)
        restarts.push({ line: token.map[0], context: blocks.length > 0 ? [ANY_BLOCK] : [], numbers: [] });
      continue;
    }
    const line = token.map?.[0] ?? lastLine;
    let item: Container["item"];
    if (type === "list_item_open") {
      const list = lists[lists.length - 1];
      const depth = lists.length;
      item = {
        line,
        depth,
        number: numbers.find((known) => known.line === line && known.depth === depth)?.number ?? list.next ?? -1,
      };
      if (list.next !== undefined) list.next = item.number + 1;
    }
    if (line > lastLine && type !== "inline" && type !== "tbody_open" && type !== "tr_open") {
      const follows = isBlank(lines[line - 1]);
      if (blocks.length > 0 && (token.level === 0 || (follows && containers.at(-1)?.hasBegun !== false)))
        add(line - 0.5, "blank");
      // Text that follows without a blank line may yet become part of a link definition.
      if (follows || !["paragraph_open", "heading_open", "table_open"].includes(type) || token.markup.startsWith("#"))
        mayRestart(line, [], item);
      lastLine = line;
    }
    if (type === "bullet_list_open" || type === "ordered_list_open")
      lists.push({ next: type === "ordered_list_open" ? Number(token.attrGet("start") ?? 1) : undefined });
    else if (type === "bullet_list_close" || type === "ordered_list_close") lists.pop();
    else if (item) containers.push({ mark: item.number < 0 ? BULLET : `${item.number}.`, hasBegun: false, item });
    else if (type === "blockquote_open") containers.push({ mark: ">", hasBegun: false });
    else if (type === "list_item_close" || type === "blockquote_close") {
      if (!containers[containers.length - 1].hasBegun) add(lastLine, "text");
      containers.pop();
    } else if (type === "heading_open")
      add(line, "heading", tokens[index + 1].content, { level: Number(token.tag[1]) });
    else if (type === "paragraph_open") {
      const { content } = tokens[index + 1];
      const container = containers.at(-1);
      const box = container?.item && !container.hasBegun ? /^\[([ xX])\][ \t]+/.exec(content) : null;
      if (container && box)
        container.mark = (container.mark === BULLET ? "" : `${container.mark} `) + (box[1] === " " ? UNTICKED : TICKED);
      add(line, "text", content.slice(box?.[0].length));
    } else if (type === "hr") add(line, "rule");
    else if (type === "table_open") table = { line, aligns: [] };
    else if (type === "tr_open") {
      const cells: string[] = [];
      for (let at = index + 1; tokens[at].type !== "tr_close"; at += 3) {
        cells.push(tokens[at + 1].content);
        if (line === table.line)
          table.aligns?.push((/center|right/.exec(String(tokens[at].attrGet("style")))?.[0] ?? "left") as Align);
      }
      if (line > table.line + 2) mayRestart(line, [table.line, table.line + 1]);
      add(line, "row", "", { cells, group: table });
      lastLine = line;
    } else if (type === "fence" || type === "code_block" || type === "html_block") {
      const rows = token.content.replace(/\n$/, "").split("\n");
      const first = type === "fence" && token.content !== "" ? line + 1 : line;
      const group = type === "html_block" ? undefined : { line, language: token.info.trim() };
      for (const [at, row] of rows.entries()) add(first + at, group ? "code" : "html", row, { group });
      if (rows.length > 1) mayRestart(first + rows.length - 1, [line]);
    }
  }
  return { blocks, restarts };
}
