export function requireReact(): {
  React: typeof import("react");
  createReconciler: typeof import("react-reconciler");
  priorities: typeof import("react-reconciler/constants.js");
};
