// What is installed, in Debian's terms.
import { spawnSync } from "node:child_process";
import { DESKTOP_NEEDS } from "./desktop.mjs";
import { FONT } from "./terminals.mjs";

const outputOf = (command, ...args) => spawnSync(command, args, { encoding: "utf8" }).stdout?.trim() ?? "";
const isPresent = (name) => outputOf("sh", "-c", 'command -v "$0" || ls "$0"', name) !== "";

export const missingFrom = (needs) =>
  Object.keys(needs)
    .filter((name) => !isPresent(name))
    .map((name) => needs[name]);

export const missingForDesktop = () => [
  ...missingFrom(DESKTOP_NEEDS),
  ...(outputOf("fc-list", FONT) ? [] : ["fonts-dejavu-core"]),
];

/** The upstream part of a package's version, as half of these terminals have no way to tell theirs. */
export function versionOf({ needs, versionOf = Object.values(needs)[0] }) {
  const [, version = ""] = /\t(?:\d+:)?([\d.]+[a-z]?)/.exec(outputOf("dpkg-query", "--show", versionOf)) ?? [];
  return version;
}
