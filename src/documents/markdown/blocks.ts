// Converts markdown-it's tokens to a flat list of lines. A line's appearance never depends on later lines.
import type { Token } from "markdown-it";
import type { Align } from "../../text/slice.js";
import type { Block } from "./block.js";
import { overflowingCells } from "./cells.js";
import { FOOTNOTE } from "./extensions.js";
import { htmlBlocks } from "./html.js";

/** A line at which parsing can resume, given the earlier lines that open its enclosing blocks. */
export interface Restart {
  line: number;
  /**
   * The indexes of the lines that open the enclosing blocks. -1 stands for a blank line. An entry may also be
   * `ANY_BLOCK`.
   */
  context: number[];
  /** The number and the first line of each enclosing list item. */
  numbers: { line: number; depth: number; number: number }[];
}

/**
 * A placeholder for the block before a run of link definitions. The only effect of that block is a blank line above the
 * next block.
 */
export const ANY_BLOCK = -2;
export const BULLET = "*";
const [UNTICKED, TICKED] = ["[ ]", "[x]"];

interface Container {
  mark: string;
  hasBegun: boolean;
  item?: Restart["numbers"][number];
  /** The first line of an alert. */
  alertLine?: number;
}

const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;

/** Returns the number that the author wrote. If the list repeats one number for every item, counts up instead. */
function numberOf(given: number, list: { given?: number; shown?: number }): number {
  const { given: before, shown = 0 } = list;
  return given === before || (before !== undefined && shown !== before && given <= shown) ? shown + 1 : given;
}

const isBlank = (line: string | undefined): boolean => line !== undefined && /^[\s>]*$/.test(line);

/**
 * Converts tokens to a flat list of blocks. `numbers` overrides the numbers of list items that began in earlier text.
 * `mayGrow` says that more source may follow `lines`.
 */
export function flatten(
  tokens: readonly Token[],
  lines: readonly string[],
  numbers: Restart["numbers"],
  drawsHtml: boolean,
  mayGrow = false,
): { blocks: Block[]; restarts: Restart[] } {
  const blocks: Block[] = [];
  const restarts: Restart[] = [];
  const containers: Container[] = [];
  const lists: { isOrdered: boolean; given?: number; shown?: number }[] = [];
  let table: NonNullable<Block["group"]> = { line: 0 };
  let lastLine = -1;

  const add = (line: number, kind: Block["kind"], content = "", rest?: Partial<Block>) => {
    const marks = containers.map(({ mark, hasBegun }) =>
      hasBegun && mark[0] !== ">" ? " ".repeat(/\d/.test(mark) ? mark.replace(/\[.\]/, " ").length : 1) : mark,
    );
    if (kind !== "blank") for (const container of containers) container.hasBegun = true;
    const block = { line, kind, content, marks };
    blocks.push(rest ? Object.assign(block, rest, { marks: marks.concat(rest.marks ?? []) }) : block);
  };
  const mayRestart = (line: number, opening: number[] = [], own?: Container["item"]) => {
    const context: number[] = [];
    const items: Restart["numbers"] = [];
    for (const { item, alertLine } of containers) {
      const start = item?.line ?? alertLine;
      if (start !== undefined && start !== opening[0] && !context.includes(start)) context.push(start, -1);
      if (item) items.push(item);
    }
    if (own) items.push(own);
    restarts.push({ line, context: context.concat(opening), numbers: items });
  };

  for (const [index, token] of tokens.entries()) {
    const { type } = token;
    if (type.startsWith("reference")) {
      if (token.map && token.level === 0)
        restarts.push({ line: token.map[0], context: blocks.length > 0 ? [ANY_BLOCK] : [], numbers: [] });
      continue;
    }
    const line = token.map?.[0] ?? lastLine;
    const drawn =
      type === "html_block" && drawsHtml
        ? htmlBlocks(token.content, line, mayGrow && token.map?.[1] === lines.length)
        : undefined;
    if (drawn?.blocks.length === 0) continue;
    let item: Container["item"];
    if (type === "list_item_open") {
      const list = lists[lists.length - 1];
      const depth = lists.length;
      const known = numbers.find((other) => other.line === line && other.depth === depth);
      item = { line, depth, number: known?.number ?? (list.isOrdered ? numberOf(Number(token.info), list) : -1) };
      [list.given, list.shown] = [Number(token.info), item.number];
    }
    if (line > lastLine && type !== "inline" && type !== "tbody_open" && type !== "tr_open") {
      const follows = isBlank(lines[line - 1]);
      if (blocks.length > 0 && (token.level === 0 || (follows && containers.at(-1)?.hasBegun !== false)))
        add(line - 0.5, "blank");
      // Text that follows without a blank line may still become part of a link definition.
      const isMarked = token.markup.startsWith("#") || FOOTNOTE.test(lines[line]);
      if (follows || isMarked || !["paragraph_open", "heading_open", "table_open"].includes(type))
        mayRestart(line, [], item);
      lastLine = line;
    }
    if (type === "bullet_list_open" || type === "ordered_list_open")
      lists.push({ isOrdered: type === "ordered_list_open" });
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
      const alert = container?.mark === ">" && !container.hasBegun ? ALERT.exec(content) : null;
      const footnote = FOOTNOTE.exec(content);
      if (container && alert) {
        Object.assign(container, { mark: `>${alert[1].toLowerCase()}`, alertLine: line });
        add(line, "alert", alert[1][0].toUpperCase() + alert[1].slice(1).toLowerCase());
        if (content.length > alert[0].length) add(line + 1, "text", content.slice(alert[0].length));
      } else if (footnote) add(line, "text", content.slice(footnote[0].length), { marks: [`^${footnote[1]}`] });
      else add(line, "text", content.slice(box?.[0].length));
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
      const overflowing = line > table.line ? overflowingCells(lines[line], cells.length) : undefined;
      add(line, "row", "", { cells: overflowing ?? cells, group: table });
      lastLine = line;
    } else if (drawn) {
      for (const block of drawn.blocks) add(block.line, block.kind, block.content, block);
      for (const [at, opening] of drawn.openings.entries())
        if (opening && at > 0 && at >= drawn.blocks.length - 2) mayRestart(drawn.blocks[at].line, opening);
    } else if (type === "front_matter") {
      const group = { line, language: "yaml" };
      for (const [at, row] of token.content.split("\n").entries()) add(1 + at, "code", row, { group });
    } else if (
      type === "verbatim" ||
      type === "too_deep" ||
      type === "fence" ||
      type === "code_block" ||
      type === "html_block"
    ) {
      const rows = token.content.replace(/\n$/, "").split("\n");
      const first = type === "fence" && token.content !== "" ? line + 1 : line;
      const isCode = type === "fence" || type === "code_block";
      const kind = isCode ? "code" : type === "verbatim" ? type : "html";
      const group = !isCode ? undefined : { line, language: token.info.trim() };
      for (const [at, row] of rows.entries()) add(first + at, kind, row, { group });
      if (rows.length > 1) mayRestart(first + rows.length - 1, [line]);
    }
  }
  return { blocks, restarts };
}
