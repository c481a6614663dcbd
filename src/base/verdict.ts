/** An answer, or what is wrong with it. */
export type Verdict<Answer> =
  | {
      /** The answer. */
      answer: Answer;
    }
  | {
      /** A message for the user. */
      problem: string;
    };

/** What a validator gives: `false` or a text objects, and anything else accepts. */
export type Objection = string | boolean | undefined;
