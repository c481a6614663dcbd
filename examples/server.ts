// Serves a Screen of its own to each client on loopback.
import { type AddressInfo, createServer, type Socket } from "node:net";
import { Bar, createTerminal, Screen, TextPanel } from "termstack";
import { looks } from "termstack/themes";

let visitors = 0;

async function serve(socket: Socket): Promise<void> {
  const terminal = createTerminal({ input: socket, output: socket, tty: true, env: { TERM: "xterm-256color" } });
  const log = new TextPanel({ border: { title: "Your keys" }, follow: true, maxLines: 1000, focusable: false });
  const header = new Bar({ left: `Visitor ${++visitors}`, right: "q leaves" });
  const screen = new Screen({ look: looks.crisp, terminal, header, body: log });
  await screen.run({
    keys: { q: () => screen.stop() },
    onEvent: (event) => event.type === "key" && log.addLine(event.name),
  });
}

const server = createServer({ noDelay: true }, (socket) => {
  serve(socket)
    .catch(console.error)
    .finally(() => socket.end());
});
server.listen(Number(process.argv[2] ?? 0), "127.0.0.1", () => {
  const { port } = server.address() as AddressInfo;
  console.log(`Connect with: socat -,rawer tcp:127.0.0.1:${port}\nCtrl-C stops the server.`);
});
