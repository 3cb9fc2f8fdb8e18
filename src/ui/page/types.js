// What the page reads of the operations' replies. `serve.schema` has them whole.

/**
 * @typedef {boolean | number | string | (number | string)[]} Value
 * @typedef {{ kind: string, message: string, hint?: string | null }} Failure
 * @typedef {{ event: "progress", label: string, done: number, total: number }
 *   | { event: "warning", message: string } | { event: "subscribed" }
 *   | { event: "item", item: any } | { event: "test", news: TestNews }} RequestEvent
 * @typedef {{ ring: string, is_virtual: boolean, options: string[], folder: string,
 *   failed_start: Failure | null }} Hello
 *
 * @typedef {{ position: number, name: string, label: string | null, state: string | null, is_absent: boolean,
 *   problem: string | null, emergencies: { number: number, code: number, meaning: string }[],
 *   messages: { type: string, text: string, time: number }[] }} DeviceHealth
 * @typedef {{ name: string, parent: number | null, parent_port: number | null }} Stranger
 * @typedef {{ number: number, is_failure: boolean, message: string, hint: string | null }} Incident
 * @typedef {{ period_ns: number, cycles: number, lost: number, miscounted: number, skipped: number,
 *   worst_lateness_ns: number }} CycleStatistics
 * @typedef {{ index: number, subindex: number, idn?: string | null, name: string, pdo_name: string,
 *   direction: "input" | "output", type: string, value: Value, hex: string, unit: string | null,
 *   named: boolean }} MappedValue
 * @typedef {{ devices: DeviceHealth[], unexpected: Stranger[], axes: Axis[], has_fault: boolean,
 *   cycle: CycleStatistics | null, incidents: Incident[], ring_break: string | null,
 *   process_data: MappedValue[] }} Snapshot
 * @typedef {{ from: number | null, port: number | null, to: number | null, is_return: boolean,
 *   is_ebus: boolean, has_link: boolean | null, damaged: number, lost_links: number }} Cable
 * @typedef {{ severity: string, position: number | null, message: string, hint: string }} Finding
 * @typedef {{ position: number, name: string, alias: number, id: number | null, vendor_id: number,
 *   product_code: number, revision: number, serial: number, esi: string | null, protocols: string[],
 *   warnings: string[], modules: { ident: number, name: string | null }[],
 *   controller: { name: string, ports: string[], fmmus: number, sync_managers: number,
 *   ram_kib: number, clock_bits: number } }} DeviceReport
 *
 * @typedef {{ switches: Record<"negative" | "home" | "positive", boolean> | null,
 *   driver_flags: string[], emergencies: { meaning: string, hint: string | null }[] }} Diagnosis
 * @typedef {{ axis: number, name: string, device: number, family: string, state: string, mode: string,
 *   position: number, velocity: number, encoder: number | null, scaled_position: number | null,
 *   scaled_velocity: number | null, scaled_encoder: number | null, unit: string | null,
 *   homed: boolean, zero_lost?: string, busy: boolean, flags: string[], diagnosis?: Diagnosis,
 *   fault?: string }} Axis
 * @typedef {{ position: number, device: string, name: string, named: boolean, kind: string,
 *   description: string, value: Value, unit: string | null, status: string[],
 *   guard: string | null }} Channel
 *
 * @typedef {{ index: number, subindex: number, name: string, type: string, access: string,
 *   is_long: boolean, unit?: string }} ListedObject
 * @typedef {{ min: Value | null, max: Value | null, default?: Value | null,
 *   choices?: [number, string][] }} Description
 * @typedef {{ idn: string, drive: number, name: string | null, type: string, value: Value,
 *   unit: string | null, scale: number, min: Value | null, max: Value | null,
 *   writable_in: string[] }} Idn
 * @typedef {{ index: number, subindex: number, idn?: string | null, file: Value }} Difference
 * @typedef {{ address: number, name: string | null, about: string | null, hex: string | null,
 *   meaning: string | null, absent: boolean, skipped: string | null,
 *   fields: { name: string, value: number, meaning: string | null }[] }} Register
 * @typedef {{ plan: string, devices: { source: string, words: number, backup: string | null,
 *   power_cycle: boolean, pins: string[], warnings: string[],
 *   changes: { field: string, old: string | null, new: string | null }[] }[] }} EepromPlan
 *
 * @typedef {{ name: string, unit: string | null, polled: boolean }} SignalInfo
 * @typedef {{ time_ns: number, values: (number | null)[], signals?: SignalInfo[] }} SignalValues
 * @typedef {{ columns: { name: string, unit: string, values: (number | null)[] }[],
 *   notes: { started: string, is_virtual: boolean, faults: string[], signals: SignalInfo[],
 *   triggered_at: number | null } | null }} Recording
 * @typedef {{ plot: string | null, advice: { purpose: string, lines: string[] }[] }} Tuned
 *
 * @typedef {{ name: string, outcome: string, seconds: number, output: string[],
 *   problems: { message: string, file: string, line: number | null, hint: string | null,
 *   expected: string | null, actual: string | null }[],
 *   measurements: { name: string, unit: string, count: number, mean: number, lowest: number,
 *   highest: number, min: number | null, max: number | null, outside: number, is_text?: boolean,
 *   readings?: (number | string)[] }[] }} TestResult
 * @typedef {{ started?: string, printed?: string, asked?: string, finished?: TestResult }} TestNews
 *
 * @typedef {{
 *   "scan": { devices: DeviceReport[] },
 *   "doctor": { findings: Finding[], devices: number },
 *   "monitor.look": Snapshot,
 *   "ring.cables": { cables: Cable[] },
 *   "axis.status": { axes: Axis[] },
 *   "axis.probe": number[],
 *   "axis.positions": { positions: { name: string, targets: { axis: string | number, position: Value }[] }[] },
 *   "axis.tune.plan": { travel: Value, summary: string },
 *   "axis.tune": Tuned,
 *   "io.look": { channels: Channel[] },
 *   "sdo.list": { source: string, entries: ListedObject[] },
 *   "sdo.describe": Description,
 *   "sdo.read": { type: string, value: Value, hex: string, meaning: string | null },
 *   "soe.list": { idns: Idn[] },
 *   "soe.read": Idn,
 *   "param.diff": { compared: number, differences: Difference[] },
 *   "reg.dump": { registers: Register[] },
 *   "sii.show": { fields: { name: string, value: string }[], warnings: string[] },
 *   "sii.write": EepromPlan,
 *   "sii.restore": EepromPlan,
 *   "record.read": Recording,
 *   "test.run": { tests: TestResult[] },
 *   "ui.files": string[],
 *   "ui.faults": string[],
 * } & Record<"ring.signals" | "ring.log" | "state" | "axis.enable" | "axis.disable" | "axis.reset"
 *   | "axis.stop" | "axis.home" | "axis.move" | "axis.jog" | "axis.teach" | "io.write" | "pdo.write"
 *   | "sdo.write" | "soe.write" | "param.dump" | "test.answer" | "sim.inject" | "sim.restore",
 *   unknown>} Replies
 * @typedef {keyof Replies} Operation
 */

export {};
