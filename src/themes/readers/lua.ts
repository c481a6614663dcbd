// Reads the literal colours in the tables and variables of a WezTerm configuration. The Lua code is never run.
import { flatten, type Reading } from "./settings.js";

/** Marks a value that could be known only by running the file. */
const COMPUTED = Symbol("computed");
type Value = string | Table | typeof COMPUTED | undefined;
interface Table {
  [key: string]: Value;
}

const TOKEN =
  /--\[(=*)\[[\s\S]*?(?:\]\1\]|$)|--.*|\[(=*)\[[\s\S]*?(?:\]\2\]|$)|"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|\w+|[=~<>]=|\.\.|\S/g;
const OPENS = /^(if|function|do|repeat|[({[])$/;
const CLOSES = /^(end|until|[)}\]])$/;
const OPERATOR = /^(and|or|\.\.|[=~<>]=|[-+*/%^<>])$/;
const NAME = /^[a-z_]\w*$/i;
const STRING = /^["']./;
/** The settings that make up a theme. */
const PARTS = ["foreground", "background", "ansi", "brights", "cursor_bg", "selection_bg", "selection_fg"];

const newTable = (): Table => Object.create(null);
const isTable = (value: Value): value is Table => typeof value === "object";

/**
 * Tracks assignments. An assignment inside a condition, a loop or a function may never run, so its value is unknown.
 */
class LuaReader {
  readonly #tokens: string[];
  readonly #variables = newTable();
  #at = 0;

  constructor(text: string) {
    this.#tokens = (text.match(TOKEN) ?? []).filter((token) => !token.startsWith("--"));
  }

  /** Returns the value that the file returns. A snippet has no `return`, and sets `config` or `colors` instead. */
  read(): Value {
    for (let depth = 0; this.#next !== ""; ) {
      const token = this.#next;
      if (depth === 0 && this.#take("return")) return this.#expression();
      if (OPENS.test(token)) depth++;
      else if (CLOSES.test(token)) depth--;
      if (NAME.test(token)) this.#assignment(depth > 0);
      else this.#at++;
    }
    return this.#variables.config ?? this.#variables;
  }

  get #next(): string {
    return this.#tokens[this.#at] ?? "";
  }

  #take(token: string): boolean {
    if (this.#next !== token) return false;
    this.#at++;
    return true;
  }

  /** Skips a bracket or a function, with all that it holds. */
  #skip(): void {
    let depth = 0;
    do {
      depth += Number(OPENS.test(this.#next)) - Number(CLOSES.test(this.#next));
      this.#at++;
    } while (depth > 0 && this.#next !== "");
  }

  /** Reads `.name` or `[key]`. Tables count from 0 here, as lists do in the other formats. */
  #key(): string | undefined {
    if (this.#take(".")) return this.#tokens[this.#at++];
    if (!this.#take("[")) return undefined;
    const index = /^\d+$/.test(this.#next) ? String(Number(this.#next) - 1) : undefined;
    const key = this.#expression();
    this.#take("]");
    return index ?? (typeof key === "string" ? key : "?");
  }

  #assignment(isUncertain: boolean): void {
    const isLocal = this.#tokens[this.#at - 1] === "local";
    // In `a, b = 1, 2`, the value after the "=" does not belong to the name before it.
    const isInList = this.#tokens[this.#at - 1] === ",";
    const path = [this.#tokens[this.#at++]];
    for (let key = this.#key(); key !== undefined; key = this.#key()) path.push(key);
    if (!this.#take("=")) return;
    const value = this.#expression();
    if (isUncertain && isLocal) return;
    let table = this.#variables;
    for (const [index, key] of path.slice(0, -1).entries()) {
      // A variable such as `config` starts as the result of a call.
      if (table[key] === undefined || (index === 0 && !isTable(table[key]))) table[key] = newTable();
      const inner = table[key];
      if (!isTable(inner)) return;
      table = inner;
    }
    table[path[path.length - 1]] = isUncertain || isInList ? COMPUTED : value;
  }

  #table(): Table {
    const table = newTable();
    for (let count = 0; !this.#take("}"); ) {
      if (this.#next === "") throw new Error('a table has no closing "}"');
      const key = this.#tokens[this.#at + 1] === "=" ? this.#tokens[this.#at++] : this.#key();
      this.#take("=");
      table[key ?? count++] = this.#expression();
      if (!this.#take(",")) this.#take(";");
    }
    return table;
  }

  #operand(): Value {
    const token = this.#next;
    if (this.#take("{")) return this.#table();
    if (this.#take("not") || this.#take("-") || this.#take("#")) this.#operand();
    else this.#skip();
    if (STRING.test(token)) return token.slice(1, -1);
    return token === "nil" ? undefined : (this.#variables[token] ?? COMPUTED);
  }

  #expression(): Value {
    let value = this.#operand();
    for (;;) {
      const key = this.#key();
      if (key !== undefined) {
        value = isTable(value) ? value[key] : COMPUTED;
        continue;
      }
      if (this.#take(":") || /^[({]$/.test(this.#next) || STRING.test(this.#next)) this.#skip();
      else if (OPERATOR.test(this.#next)) {
        this.#at++;
        this.#operand();
      } else return value;
      value = COMPUTED;
    }
  }
}

const computed = (name: string): Error =>
  new Error(`only running its Lua would tell its "${name}". Pass a scheme's TOML file instead`);

export function readLua(text: string): Reading {
  const config = new LuaReader(text).read();
  if (!isTable(config)) throw computed("colors");
  const { color_scheme: name, color_schemes: schemes, colors = config.ansi && config } = config;
  const scheme = typeof name === "string" && isTable(schemes) ? schemes[name] : undefined;
  if (colors === COMPUTED || scheme === COMPUTED) throw computed("colors");
  // The colours of the configuration override the colours of its scheme.
  const merged: Table = Object.assign(newTable(), scheme, colors);
  for (const part of PARTS) {
    const value = merged[part];
    if ((isTable(value) ? Object.values(value) : [value]).includes(COMPUTED)) throw computed(part);
  }
  const given = PARTS.flatMap((part) => (merged[part] === undefined ? [] : [[part, merged[part]]]));
  const source = typeof name === "string" ? `names the scheme "${name}"` : "chooses a scheme when it runs";
  const elsewhere =
    name === undefined || scheme
      ? "WezTerm takes that from its defaults, or from Lua that is not run here. Pass a scheme's TOML file instead"
      : `it ${source}. Pass that scheme's TOML file instead`;
  return { settings: flatten(Object.fromEntries(given), "colors"), format: "WezTerm", elsewhere };
}
