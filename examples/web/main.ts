import { bundle } from "./server/bundle.js";
import { devnetsOnDemand } from "./server/devnets.js";
import { serve } from "./server/serve.js";

const devnets = devnetsOnDemand();
const server = await serve(await bundle(), devnets);
console.log(`Open ${server.url}\nEach devnet starts when you pick its chain. Ctrl-C stops them all.`);

await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
server.close();
await devnets.stop();
