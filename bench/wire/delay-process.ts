import { type AddressInfo, connect, createServer, type Socket } from "node:net";

const [port, oneWay] = process.argv.slice(2).map(Number) as [number, number];

/** Timers of one length fire in the order that they were set, so the bytes keep theirs. */
function carry(from: Socket, to: Socket): void {
  from.on("data", (bytes) => setTimeout(() => to.write(bytes), oneWay));
  from.on("close", () => setTimeout(() => to.end(), oneWay));
  // A "close" follows, and tells the other end.
  from.on("error", () => {});
}

const server = createServer({ noDelay: true }, (client) => {
  const node = connect({ host: "127.0.0.1", port, noDelay: true });
  carry(client, node);
  carry(node, client);
});
server.listen(0, "127.0.0.1", () => process.send?.((server.address() as AddressInfo).port));
process.once("disconnect", () => process.exit());
