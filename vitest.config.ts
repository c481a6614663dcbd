import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import manifest from "./package.json" with { type: "json" };

const alias = Object.entries(manifest.exports).flatMap(([entry, target]) =>
  typeof target === "string"
    ? []
    : {
        find: new RegExp(`^termstack${entry.slice(1)}$`),
        replacement: fileURLToPath(new URL(target["termstack-source"], import.meta.url)),
      },
);

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["spec/**/*.spec.{ts,tsx}"],
    globalSetup: "spec/support/build.ts",
    setupFiles: "spec/support/seed.ts",
    testTimeout: 60_000,
  },
});
