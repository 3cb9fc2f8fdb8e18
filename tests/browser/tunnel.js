// Stands in for an ssh tunnel, which can stall without closing.

import { once } from "node:events";
import { connect, createServer } from "node:net";

/** @param {string} url */
export async function tunnelTo(url) {
  const target = new URL(url);
  /** @type {Set<import("node:net").Socket>} */
  const sockets = new Set();
  let isStalled = false;
  const server = createServer((near) => {
    const far = connect(Number(target.port), target.hostname);
    for (const [from, to] of [[near, far], [far, near]]) {
      sockets.add(from.setNoDelay());
      from.on("data", (bytes) => to.write(bytes)).on("error", () => to.destroy());
      from.on("close", () => (sockets.delete(from), to.end()));
      if (isStalled) from.pause();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: url.replace(`:${target.port}/`, `:${port}/`),
    /** Holds all bytes back, or lets them flow again. @param {boolean} stalls */
    stall(stalls) {
      isStalled = stalls;
      for (const socket of sockets) socket[stalls ? "pause" : "resume"]();
    },
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
