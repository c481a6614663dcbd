import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: { alias: { "termstack/testing": source("testing/index.ts"), termstack: source("index.ts") } },
  test: {
    include: ["spec/**/*.spec.ts"],
    globalSetup: "spec/support/build.ts",
    setupFiles: "spec/support/seed.ts",
    testTimeout: 60_000,
  },
});
