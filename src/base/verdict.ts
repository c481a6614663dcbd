/** An answer, or what is wrong with it. */
export type Verdict<Answer> = { answer: Answer } | { problem: string };

/** What a validator gives: `false` or a text objects, and anything else accepts. */
export type Objection = string | boolean | undefined;

export function problemIn(objection: unknown): string | undefined {
  if (objection === false) return "That is not a valid answer";
  return typeof objection === "string" && objection !== "" ? objection : undefined;
}
