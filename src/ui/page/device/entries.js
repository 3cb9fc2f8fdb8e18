// A device's objects or IDNs, in one form.

import { littleEndian, objectName, plain, rounded, typed } from "../format.js";

/** @import { App } from "../app.js" */
/** @import { Idn, ListedObject, RequestEvent } from "../types.js" */

/**
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} name
 * @property {string} type
 * @property {string} access
 * @property {string} unit
 * @property {() => Promise<import("../types.js").Description>} describe
 * @property {string} signal its name in the scope, if it can be one
 * @property {boolean} isPolled
 * @property {() => Promise<{ typed: string, shown: string }>} read
 * @property {(value: string) => ReturnType<App["act"]>} write
 * @property {{ typed: string, shown: string, time: number }} [value]
 * @property {import("../types.js").Failure} [failure] of the last read
 */

const SOURCES = { device: "the device", esi: "its ESI", standard: "the standards, so its maker's own are missing" };

/** @param {App} app @param {number} position @param {ListedObject} listed @returns {Entry} */
function ofObject(app, position, listed) {
  const [{ name, type, access, is_long }, object] = [listed, objectName(listed)];
  const [request, isReadable] = [{ device: { position }, object }, access.startsWith("r")];
  const read = async () => {
    const reply = await app.ask("sdo.read", request);
    const aside = reply.meaning ?? (reply.type.startsWith("uint") && Number(reply.value) > 9 ? littleEndian(reply.hex) : "");
    return { typed: typed(reply), shown: typed(reply) + (aside && ` (${aside})`) };
  };
  return {
    ...{ id: object, name, type, access, unit: listed.unit ?? "", describe: () => app.ask("sdo.describe", request) },
    ...{ signal: isReadable && !type.endsWith("string") ? `${position}/${object}` : "", isPolled: isReadable && !is_long },
    read,
    write: (value) => app.act("sdo.write", { ...request, value }),
  };
}

/** @param {App} app @param {number} position @param {Idn} listed @returns {Entry} */
function ofIdn(app, position, listed) {
  const { idn, drive, type, scale, writable_in } = listed;
  const request = { device: { position }, idn, drive };
  const read = async () => {
    const { value } = await app.ask("soe.read", request);
    return { typed: plain(value), shown: plain(value) };
  };
  const items = (/** @type {string} */ text) => (Array.isArray(listed.value) ? text.split(/\s+/).filter(Boolean) : text);
  return {
    ...{ id: drive ? `${idn}@${drive}` : idn, name: listed.name ?? "", type, describe: async () => listed },
    access: ["ro", `rw in ${writable_in.join(", ")}`, "rw"][Math.ceil(writable_in.length / 2)],
    unit: `${scale === 1 ? "" : rounded(scale)} ${listed.unit ?? ""}`.trim(),
    ...{ signal: "", isPolled: true, read },
    write: (value) => app.act("soe.write", { ...request, value: items(value) }),
  };
}

/**
 * With `drive`, the IDNs of that SoE drive.
 * @param {App} app @param {number} position @param {number | null} drive @param {(event: RequestEvent) => void} onEvent
 */
export function listEntries(app, position, drive, onEvent) {
  const device = { position };
  if (drive !== null) {
    const { reply, cancel } = app.link.start("soe.list", { device, drive }, onEvent);
    return { cancel, listed: reply.then(({ idns }) => ({ source: SOURCES.device, entries: idns.map((it) => ofIdn(app, position, it)) })) };
  }
  const { reply, cancel } = app.link.start("sdo.list", { device, no_values: true }, onEvent);
  const listed = reply.then(({ source, entries }) => {
    return { source: SOURCES[/** @type {keyof typeof SOURCES} */ (source)], entries: entries.map((it) => ofObject(app, position, it)) };
  });
  return { cancel, listed };
}
