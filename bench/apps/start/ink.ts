import { Box, render, Text, useInput } from "ink";
import { createElement as h } from "react";

function App() {
  useInput(() => {});
  return h(Box, { borderStyle: "single" }, h(Text, null, "Hello"));
}

render(h(App));
