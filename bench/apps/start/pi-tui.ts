import { ProcessTerminal, Text, TuiAltScreen } from "@earendil-works/pi-tui";

const tui = new TuiAltScreen(new ProcessTerminal());
tui.addChild(new Text("Hello"));
tui.start();
