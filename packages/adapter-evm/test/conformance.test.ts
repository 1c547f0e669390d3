import { describeConformance } from "@crosshold/conformance";
import { control } from "../devnet/control.js";
import { startDevnet } from "../devnet/index.js";

const REFUSER = `0x${"fd".repeat(20)}`;

describeConformance({
  name: "evm",
  start: () => startDevnet({ clock: "manual" }),
  forcedCost: (highest) => ({ ...highest, units: { ...highest.units, gasLimit: 1_000_000n } }),
  // An account that has delegated to code that always reverts (EIP-7702) still signs, but takes no coin.
  async blockPayee(devnet, { address }) {
    const { rpc } = control(devnet.url);
    await rpc("anvil_setCode", REFUSER, "0x5f5ffd");
    await rpc("anvil_setCode", address, `0xef0100${REFUSER.slice(2)}`);
    return { asset: "native", restore: () => rpc("anvil_setCode", address, "0x") };
  },
});
