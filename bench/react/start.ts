// The smallest interactive app, on the host that the first argument names.
import { HOSTS } from "./hosts.js";

const { React, Box, Text, render, useInput } = await HOSTS[process.argv[2]]();

function App() {
  useInput(() => {});
  return React.createElement(Box, { borderStyle: "single" }, React.createElement(Text, null, "Hello"));
}

render(React.createElement(App));
