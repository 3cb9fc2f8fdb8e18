// What a device says that it is.

import { fill, h, notice } from "../dom.js";
import { hex } from "../format.js";
import { problem } from "../parts/problem.js";
import { poll } from "../poll.js";

/** @param {import("../types.js").DeviceReport} device @returns {[string, string][]} */
function facts({ controller, ...device }) {
  const { name, fmmus, sync_managers, ram_kib, clock_bits, ports } = controller;
  return [
    ["Vendor", hex(device.vendor_id, 8)],
    ["Product", hex(device.product_code, 8)],
    ["Revision", hex(device.revision, 8)],
    ["Serial", String(device.serial)],
    ["Alias", device.alias ? String(device.alias) : "none"],
    ["ID", String(device.id ?? "")],
    ["Mailbox", device.protocols.join(", ") || "no CoE, SoE or EoE"],
    ["ESI", device.esi ?? "none"],
    ["Modules", device.modules.map((it) => it.name ?? (it.ident ? hex(it.ident, 8) : "empty")).join(", ")],
    ["Controller", `${name}, with ${fmmus} FMMUs, ${sync_managers} sync managers and ${ram_kib} KiB`],
    ["Clock", clock_bits ? `${clock_bits} bits` : "none"],
    ["Ports", ports.map((kind, port) => `${port}: ${kind}`).join(", ")],
  ];
}

/** @param {import("../app.js").App} app @param {number} position */
export function identity(app, position) {
  const [request, content, failure] = [{ device: { position } }, h("div"), problem()];
  const element = h("div", "pane scrolls", h("div", "row", app.caption("scan", request)), failure.element, content);
  let shown = "";
  const ask = async () => {
    const [device] = (await app.ask("scan", request)).devices;
    if (!device || JSON.stringify(device) === shown) return;
    shown = JSON.stringify(device);
    const terms = facts(device).flatMap(([name, text]) => (text ? [h("dt", "", name), h("dd", "live", text)] : []));
    fill(content, ...device.warnings.map((message) => notice("warning", { message })), h("dl", "", ...terms));
  };
  poll(element, 2000, ask, failure.show);
  return element;
}
