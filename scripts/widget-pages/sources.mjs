// Reads the written part of each page. A source is Markdown with this front matter:
//
//   name      the exported class, or "cli.<function>"
//   family    a heading of sources/parts/index.md
//   summary   the page's row in the index
//   entry     the entry that exports the class, if it is not "termstack"
//   types     exported interfaces to list below the options
//   picture   rows and cols of the terminal, and steps: key names, { type: text } or { waitFor: text }
//
// The first ts block is the example, and the first tsx block is the React form. {{name}} includes sources/parts/name.md.
import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";

const FOLDER = new URL("sources/", import.meta.url);

export const readPart = (name) => readFileSync(new URL(`parts/${name}.md`, FOLDER), "utf8").trim();

function readSource(file) {
  const [, head, text] = /^---\n(.*?)\n---\n(.*)$/s.exec(readFileSync(new URL(file, FOLDER), "utf8"));
  const fields = parse(head);
  const body = text.trim().replace(/^\{\{([\w-]+)\}\}$/gm, (_, name) => readPart(name));
  const block = (language) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "ms").exec(body)?.[1];
  for (const needed of ["```ts\n", "\n## Keys\n", "\n## React\n"])
    if (!body.includes(needed)) throw new Error(`${file} has no ${needed.trim()}`);
  return {
    entry: "termstack",
    types: [],
    ...fields,
    slug: file.replace(/\.md$/, ""),
    isPrompt: fields.name.startsWith("cli."),
    body,
    example: block("ts"),
    reactExample: block("tsx"),
  };
}

export const readSources = () =>
  readdirSync(FOLDER)
    .filter((file) => file.endsWith(".md"))
    .map(readSource)
    .sort((a, b) => (a.slug < b.slug ? -1 : 1));
