import { execFileSync } from "node:child_process";

/** The programs that specs run in a pty import the bundle, as users do. */
export default function setup() {
  execFileSync(process.execPath, ["scripts/build.mjs", "--no-types"], { stdio: "inherit" });
}
