/** The library did something wrong. Any other error means that the check could not be carried out. */
export class Failure extends Error {
  /** `rows` is what the terminal held, to be shown with the message. */
  constructor(message, rows) {
    super(message);
    this.rows = rows;
  }
}

/** A known limit of the terminal hides the result. The table says so, and the run does not fail for it. */
export class Unreadable extends Error {}

/** Carries out one case. What it returns is a remark for the table. */
export async function verdictOf(attempt) {
  try {
    return { outcome: "ok", remark: await attempt() };
  } catch (error) {
    const remark = error.message;
    if (error instanceof Failure) return { outcome: "FAIL", remark, rows: error.rows };
    return { outcome: error instanceof Unreadable ? "n/a" : "NOT READ", remark };
  }
}

export const isBad = ({ outcome }) => outcome === "FAIL" || outcome === "NOT READ";
