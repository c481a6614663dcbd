// With `require`, a missing peer can be caught and explained. A static import would fail before any code runs.
exports.requireReact = () => ({
  React: require("react"),
  createReconciler: require("react-reconciler"),
  priorities: require("react-reconciler/constants.js"),
});
