// A device's state in a word, and how it is coloured.

/** @param {import("../types.js").DeviceHealth} device */
export function stateOf({ state, is_absent, problem }) {
  if (is_absent) return { word: "absent", tone: "idle" };
  if (!state) return { word: "lost", tone: "error" };
  return { word: state, tone: state === "OP" && !problem ? "good" : "warning" };
}
