import type { Tone } from "../draw/look.js";
import { Highlighter } from "../syntax/highlighter.js";
import { expandTabs } from "./document-text.js";
import type { Hunk, PatchLine } from "./patch.js";

interface Version {
  highlighter: Highlighter;
  indexes: Map<PatchLine, number>;
}

function versionOf({ paths: [from, to], lines }: Hunk, isOld: boolean): Version {
  const own = lines.filter(({ kind }) => kind !== (isOld ? "added" : "removed"));
  // A patch does not have the lines above a hunk. A leading asterisk shows that the hunk starts in a block comment.
  const above = /^\s+\*( |\/|$)/.test(own[0].text) ? "/*" : "";
  const lineAt = (index: number) => (index === 0 ? above : expandTabs(own[index - 1].text));
  return {
    highlighter: new Highlighter(isOld ? from : to, lineAt),
    indexes: new Map(own.map((line, at) => [line, at + 1])),
  };
}

/** Highlights the old and the new text of each hunk separately, so that a removed quote cannot affect an added line. */
export class HunkSyntax {
  readonly #old = new Map<Hunk, Version>();
  readonly #new = new Map<Hunk, Version>();

  /** A line of code with its syntax colours and its tabs expanded. */
  styled(line: PatchLine, tone: Tone): string {
    const hunk = line.hunk as Hunk;
    const isOld = line.kind === "removed";
    const versions = isOld ? this.#old : this.#new;
    const version = versions.get(hunk) ?? versionOf(hunk, isOld);
    versions.set(hunk, version);
    // Only the hunks near the viewport are requested again, so older entries can be dropped.
    if (versions.size > 64) versions.delete(versions.keys().next().value as Hunk);
    return version.highlighter.line(version.indexes.get(line) as number, tone);
  }
}
