import type { StreamParser } from "@codemirror/streamparser";
import { LANGUAGES, loadDocuments } from "./lazy-modes.cjs";

/** A tokenizer in the form of a CodeMirror stream mode. */
export type Mode<State = unknown> = StreamParser<State>;

/** Names in lower case with spaces between them, and the function that loads their mode. */
export type Language = readonly [names: string, load: () => Mode];

/** The languages that `termstack/documents` adds. They come before the basic ones, and the first match wins. */
export const addedLanguages: Language[] = [];

/** `language` may be a name, an extension, a path, or a fence's whole info string. */
export function modeFor(language: string): Mode | undefined {
  if (addedLanguages.length === 0) loadDocuments();
  const words = [language, language.split(/[\s,{:]/, 1)[0]].flatMap((text) => {
    const name = text.toLowerCase().replace(/^.*[\\/]/, "");
    // The last form finds `Dockerfile.dev` and `.env.local`.
    return [name, name.slice(name.lastIndexOf(".") + 1), name.replace(/(?<=.)\..*/, ".*")];
  });
  const languages = [...addedLanguages, ...LANGUAGES];
  for (const word of new Set(words)) {
    const found = languages.find(([names]) => names.includes(word) && names.split(" ").includes(word));
    if (found) return found[1]();
  }
  return undefined;
}

export const startState = (mode: Mode): unknown => mode.startState?.(2) ?? true;

/** Modes keep stacks in arrays, or in linked objects that they do not change. */
export function copyState(mode: Mode, state: unknown): unknown {
  if (mode.copyState) return mode.copyState(state);
  if (typeof state !== "object") return state;
  return Object.fromEntries(
    Object.entries(state ?? {}).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]),
  );
}
