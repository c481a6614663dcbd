import { type Env, isOn } from "../base/env.js";
import { traitsOf } from "../quirks/identify.js";

/**
 * How much styling output may carry: none (`"plain"`), attributes but no colour (`"noColor"`), 16 colours (`"ansi"`),
 * 256 (`"eightBit"`) or 16 million (`"trueColor"`).
 */
export type Fidelity = "plain" | "noColor" | "ansi" | "eightBit" | "trueColor";

export const FIDELITIES: readonly Fidelity[] = ["plain", "noColor", "ansi", "eightBit", "trueColor"];

const FORCED_LEVELS = new Map<string | undefined, Fidelity>([
  ["1", "ansi"],
  ["2", "eightBit"],
  ["3", "trueColor"],
]);
const COLORED_CI_LOGS = ["GITLAB_CI", "CIRCLECI", "TRAVIS", "BUILDKITE", "APPVEYOR", "DRONE"];

function depthOf(env: Env): Fidelity {
  const term = env.TERM ?? "";
  const { colors, garblesTrueColor } = traitsOf(env);
  const isPromised =
    /^(truecolor|24bit)$/.test(env.COLORTERM ?? "") || /-(direct|truecolor)/.test(term) || env.GITHUB_ACTIONS;
  if (!garblesTrueColor && (isPromised || colors === "trueColor")) return "trueColor";
  return /256/.test(term) ? "eightBit" : colors;
}

/** Detects the fidelity from the environment variables and from whether the stream is a terminal. */
export function detectFidelity(isTerminal: boolean, env: Env): Fidelity {
  const takesEscapes = isTerminal && env.TERM !== "dumb";
  const colorless = takesEscapes ? "noColor" : "plain";
  const forced = env.FORCE_COLOR;
  if (forced) return isOn(forced) ? (FORCED_LEVELS.get(forced) ?? depthOf(env)) : colorless;
  if (env.NO_COLOR) return colorless;
  if (isOn(env.CLICOLOR_FORCE)) return depthOf(env);
  if (env.CLICOLOR === "0" || !takesEscapes) return colorless;
  if (/^vt[1-4]\d\d|-m(ono)?$/.test(env.TERM ?? "")) return "noColor";
  const unknownLog = isOn(env.CI) && !env.TERM && !env.GITHUB_ACTIONS && !COLORED_CI_LOGS.some((name) => env[name]);
  return unknownLog ? "noColor" : depthOf(env);
}
