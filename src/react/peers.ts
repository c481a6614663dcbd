import { requireReact } from "./lazy-react.cjs";

function loadPeers(): ReturnType<typeof requireReact> {
  try {
    return requireReact();
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw cause;
    throw new Error(
      '"termstack/react" needs react and react-reconciler. Install them with: npm install react@19.3 react-reconciler@0.34',
      { cause },
    );
  }
}

export const { React, createReconciler, priorities } = loadPeers();
