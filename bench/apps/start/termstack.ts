import { Label, Screen } from "termstack";

await new Screen({ body: new Label({ text: "Hello", border: {} }) }).run();
