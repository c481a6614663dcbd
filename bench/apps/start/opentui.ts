import { BoxRenderable, createCliRenderer, TextRenderable } from "@opentui/core";

const renderer = await createCliRenderer();
const box = new BoxRenderable(renderer, { border: true, flexGrow: 1 });
box.add(new TextRenderable(renderer, { content: "Hello" }));
renderer.root.add(box);
