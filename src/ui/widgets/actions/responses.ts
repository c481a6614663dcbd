import { check } from "../../kit/index.js";

/** One answer of a confirmation: a line of `cli.confirm`, or a button. */
export interface ResponseItem<Id = string> {
  /** The text of the response. */
  label: string;
  /** The value that is returned when the user chooses this response. */
  id?: Id | undefined;
  /** Makes this the response that Escape chooses in a `Dialog`. At most one response can set this. */
  cancel?: boolean | undefined;
}

/** The names of the predefined sets of responses. */
export type ResponseSet =
  "ok" | "okCancel" | "yesNo" | "yesNoCancel" | "retryCancel" | "abortRetryIgnore" | "cancelTryContinue";

/** The ids of the responses in the predefined sets. */
export type ResponseId = "ok" | "cancel" | "yes" | "no" | "retry" | "abort" | "ignore" | "tryAgain" | "continue";

const SETS: Record<ResponseSet, ResponseId[]> = {
  ok: ["ok"],
  okCancel: ["ok", "cancel"],
  yesNo: ["yes", "no"],
  yesNoCancel: ["yes", "no", "cancel"],
  retryCancel: ["retry", "cancel"],
  abortRetryIgnore: ["abort", "retry", "ignore"],
  cancelTryContinue: ["cancel", "tryAgain", "continue"],
};

const labelOf = (id: ResponseId): string =>
  id === "ok" ? "OK" : id === "tryAgain" ? "Try Again" : id[0].toUpperCase() + id.slice(1);

/** Returns the responses of a named set, or checked copies of the given responses. An id defaults to the label. */
export function responsesOf<Id>(
  given: ResponseSet | readonly (string | ResponseItem<Id>)[],
): Required<ResponseItem<Id>>[] {
  if (typeof given === "string")
    return SETS[check.oneOf("set of responses", given, Object.keys(SETS) as ResponseSet[])].map((id) => ({
      label: labelOf(id),
      id: id as Id,
      cancel: id === "cancel" || id === "abort",
    }));
  const responses = check.array("responses", given).map((item) => {
    const response = typeof item === "string" ? { label: item } : item;
    check.properties("response", response, ["label", "id", "cancel"]);
    const { label, id = label as Id, cancel = false } = response;
    return { label: check.string("label", label), id, cancel };
  });
  if (responses.filter(({ cancel }) => cancel).length > 1)
    throw check.invalid("responses", given, "at most one that cancels");
  if (new Set(responses.map(({ id }) => id)).size < responses.length)
    throw check.invalid("responses", given, "ids that differ");
  return responses;
}
