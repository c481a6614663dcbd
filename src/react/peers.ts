import { loadOptionalPeers } from "../base/optional-peers.js";
import { requireReact } from "./lazy-react.cjs";

export const { React, createReconciler, priorities } = loadOptionalPeers(
  requireReact,
  '"termstack/react" needs react and react-reconciler. Install them with: npm install react@19.3 react-reconciler@0.34',
);
