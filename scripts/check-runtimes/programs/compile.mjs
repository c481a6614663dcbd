// Run by Bun. The pty package computes the name of its addon, and Bun embeds only an addon that is named literally.
const addon = `@lydell/node-pty-${process.platform}-${process.arch}/pty.node`;
const contents = `exports.requireBinary = () => require("${addon}");`;

await Bun.build({
  entrypoints: ["main.mjs"],
  compile: { outfile: process.argv[2] },
  minify: true,
  plugins: [{ name: "pty", setup: (build) => build.onLoad({ filter: /requireBinary\.js$/ }, () => ({ contents })) }],
});
