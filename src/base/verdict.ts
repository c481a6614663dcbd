/** A valid answer, or a message that explains why the answer was rejected. */
export type Verdict<Answer> =
  | {
      /** The answer. */
      answer: Answer;
    }
  | {
      /** A message for the user. */
      problem: string;
    };

/** The result of a validator. `false` or an error message rejects the value, and anything else accepts it. */
export type Objection = string | boolean | undefined;
