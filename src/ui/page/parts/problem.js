// Why a panel's values do not come.

import { fill, h, notice } from "../dom.js";

export function problem() {
  const element = h("div");
  let shown = "";
  /** The banner tells of a lost link. @param {import("../types.js").Failure | null} failure */
  const show = (failure) => {
    const own = failure?.kind === "offline" ? null : failure;
    if ((own?.message ?? "") !== shown) fill(element, own && notice("warning", own));
    shown = own?.message ?? "";
  };
  return { element, show };
}
