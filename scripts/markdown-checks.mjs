// Checks of the links and the tables in Markdown files. Each gives a list of messages.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import MarkdownIt from "markdown-it";

const parser = new MarkdownIt({ html: true });
const parsed = new Map();

function read(page) {
  if (!parsed.has(page)) {
    // Front matter becomes blank lines, which keeps the line numbers.
    const text = readFileSync(page, "utf8").replace(/^---\n.*?\n---\n/s, (head) => head.replace(/[^\n]/g, ""));
    parsed.set(page, { lines: text.split("\n"), tokens: parser.parse(text, {}) });
  }
  return parsed.get(page);
}

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  const { tokens } = read(page);
  const anchors = new Set();
  for (const [at, { type }] of tokens.entries()) {
    if (type !== "heading_open") continue;
    const title = tokens[at + 1].children.map(({ content }) => content).join("");
    const slug = title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    for (let count = 1; anchors.has(anchor); count++) anchor = `${slug}-${count}`;
    anchors.add(anchor);
  }
  return anchors;
}

function addressesIn(token) {
  if (token.type.startsWith("html_"))
    return [...token.content.matchAll(/\b(?:href|src|srcset)="([^"]+)"/g)].map((match) => match[1]);
  return [token.attrGet("href") ?? token.attrGet("src") ?? [], ...(token.children ?? []).map(addressesIn)].flat();
}

/** Relative links and pictures whose file or anchor does not exist. */
export function brokenLinks(page) {
  const problems = [];
  let line = 1;
  for (const token of read(page).tokens) {
    if (token.map) line = token.map[0] + 1;
    for (const address of addressesIn(token)) {
      if (/^([a-z][a-z+.-]*:|\/\/)/i.test(address)) continue;
      const [path, anchor] = address.split("#").map(decodeURIComponent);
      const target = path === "" ? page : join(dirname(page), path);
      if (!existsSync(target)) problems.push(`${page}:${line}: the file of ${address} does not exist`);
      else if (anchor && target.endsWith(".md") && !anchorsOf(target).has(anchor))
        problems.push(`${page}:${line}: ${target} has no heading for #${anchor}`);
    }
  }
  return problems;
}

const cellsOf = (row) =>
  row
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());

/** Table rows that are not written as `| a | b |` or `| --- | --: |`, or that have the wrong number of cells. */
export function misformattedTables(page) {
  const { lines, tokens } = read(page);
  return tokens
    .filter(({ type }) => type === "table_open")
    .flatMap(({ map: [start, end] }) => {
      const rows = lines.slice(start, end).map((line) => line.trim());
      const columns = cellsOf(rows[0]).length;
      return rows.flatMap((row, at) => {
        const cells = cellsOf(row).map((cell) => (at === 1 ? (cell.endsWith(":") ? "--:" : "---") : cell));
        const wanted = `|${cells.map((cell) => (cell === "" ? " |" : ` ${cell} |`)).join("")}`;
        const place = `${page}:${start + at + 1}`;
        if (cells.length !== columns)
          return `${place}: this row has ${cells.length} cells, but the header has ${columns}`;
        return row === wanted ? [] : `${place}: write this row as ${wanted}`;
      });
    });
}
