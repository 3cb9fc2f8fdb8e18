// The command that does what a request does.

/** @typedef {(string | number | false | null | undefined)[]} Words */

/** @param {string} name @param {unknown} value @returns {Words} */
function option(name, value) {
  return value === undefined || value === null || value === "" ? [] : [name, String(value)];
}

/** @param {any} request */
function dynamics(request) {
  const { speed, acceleration, current } = request.dynamics ?? request;
  return [...option("--vel", speed), ...option("--acc", acceleration), ...option("--current", current)];
}

/** @param {any[] | undefined} list @param {string} name @param {string} value */
function pairs(list, name, value) {
  return (list ?? []).map((item) => `${item[name]}=${item[value]}`);
}

/** A value that could be taken for an option comes behind `--`. @param {string[]} words */
function operands(...words) {
  return words.some((word) => /^-(?![\d.])/.test(word)) ? ["--", ...words] : words;
}

/** @param {string} file */
function path(file) {
  return file.replace(/^-/, "./-");
}

/** @param {any} request */
function eeprom({ options }) {
  return [options.force && "--force", options.confirm === "no" && "--dry-run"];
}

/** @param {any} request */
function fault(request) {
  const [[kind, keys]] = Object.entries(request);
  if (kind !== "axis") return [kind.replaceAll("_", "-"), keys.device, keys.every];
  const [name, argument] = typeof keys.fault === "string" ? [keys.fault] : Object.entries(keys.fault)[0];
  return [name, keys.axis, argument];
}

/** What follows the operation's own name, if that is the command's. @type {Record<string, (request: any) => Words>} */
const ARGUMENTS = {
  "scan": () => [],
  "doctor": () => [],
  "state": (it) => [it.state.toLowerCase()],
  "axis.stop": () => [],
  "axis.enable": (it) => [...it.axes, ...dynamics(it)],
  "axis.disable": (it) => it.axes,
  "axis.reset": (it) => it.axes,
  "axis.home": (it) => [...it.axes, ...option("--method", it.method), ...dynamics(it)],
  "axis.move": (it) => [...pairs(it.targets, "axis", "position"), ...option("--to", it.to), it.relative && "--relative", ...dynamics(it)],
  "axis.jog": (it) => [...pairs(it.velocities, "axis", "velocity"), ...dynamics(it)],
  "axis.teach": (it) => [it.name, ...it.axes],
  "axis.tune": (it) => [it.method, it.axis, ...option("--travel", it.travel), "-o", it.output],
  "io.read": () => [],
  "io.write": (it) => pairs(it.values, "channel", "value"),
  "pdo.read": () => [],
  "pdo.write": (it) => pairs(it.values, "entry", "value"),
  "sdo.list": () => [],
  "sdo.write": (it) => operands(it.object, it.value),
  "soe.list": (it) => ["--drive", it.drive],
  "soe.write": (it) => ["--drive", it.drive, ...operands(it.idn, ...[it.value].flat())],
  "param.dump": (it) => ["-o", it.output],
  "param.diff": (it) => [path(it.path)],
  "reg.dump": () => [],
  "sii.show": () => [],
  "sii.write": (it) => [path(it.image.path), ...option("--device", it.image.filter.type), ...eeprom(it)],
  "sii.restore": eeprom,
  "record": (it) => [...it.signals, "-o", it.output, ...option("--trigger", it.trigger), ...option("--before", it.before), "--for", it.duration],
  "plot": (it) => [path(it.file), "-o", it.output],
  "test.run": (it) => [
    ...it.scripts.map(path),
    ...it.parameters.flatMap((/** @type {string[]} */ pair) => ["--set", pair.join("=")]),
    ...option("--filter", it.filters[0]),
    ...option("--repeat", it.repeat === 1 ? null : it.repeat),
    ...option("--serial", it.serial),
    ...option("--operator", it.operator),
    ...["--report", it.report, "--results", it.results],
  ],
  "sim.inject": fault,
};

/** @param {string} word */
function quoted(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * Empty for a request that no command makes.
 * @param {string[]} ring the options that name the ring @param {string} op @param {any} request
 */
export function commandLine(ring, op, request) {
  const command = op === "sim.restore" ? ["sim", "inject", "restore"] : op.split(".");
  const rest = op === "sim.restore" ? [] : ARGUMENTS[op]?.(request);
  if (!rest) return "";
  const words = ["ecatctl", ...ring, ...option("-p", request.device?.position), ...command, ...rest];
  return words.filter((word) => word !== false && word !== undefined).map((word) => quoted(String(word))).join(" ");
}
