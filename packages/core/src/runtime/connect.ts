import type { AdapterContext } from "../adapter/adapter.js";
import type { Connection } from "../adapter/connection.js";
import { Recent } from "../adapter/recent.js";
import type { SecretSource } from "../config/config.js";
import { readSecret } from "../config/read-secret.js";
import type { Settings } from "../config/validate.js";
import { CrossholdError } from "../errors.js";
import { isRecord } from "../input/faults.js";
import { parseAmount } from "../model/amount.js";
import { asOne } from "../nodes/as-one.js";
import { Nodes } from "../nodes/nodes.js";
import type { Services, Session } from "./session.js";
import type { Wait } from "./wait.js";

const ESCROWS_KEPT = 100;

/** Connects a backend, to the first of its nodes that answers and is the chain that its config names. */
export async function connect(settings: Settings, services: Services, wait: Wait): Promise<Session> {
  const context = await adapterContext(settings, services);
  const nodes = new Nodes(settings, context);
  try {
    const first = await wait.ask(() => nodes.use(async (opened) => opened));
    const connection = asOne(nodes, first, services.clock);
    return {
      ...services,
      name: settings.name,
      connection,
      nodes,
      lastSeen: new Recent(ESCROWS_KEPT),
      address: accountOf(settings, connection),
      devnet: settings.devnet,
      timeout: settings.timeout ?? connection.timing.timeout,
      pollInterval: settings.pollInterval ?? connection.timing.pollInterval,
      maxFee:
        settings.maxFee === undefined
          ? undefined
          : parseAmount(settings.maxFee, connection.feeCurrency.decimals),
      replaceAfter: settings.replaceAfter,
    };
  } catch (error) {
    await nodes.close();
    throw error;
  }
}

async function adapterContext(
  settings: Settings,
  { clock, logger, redactor }: Services,
): Promise<AdapterContext> {
  const { signer, chain, nodes } = settings;
  for (const { options } of nodes) if (isRecord(options)) redactor.concealUrl(String(options.url));
  const read = async (source: SecretSource) => {
    const secret = await readSecret(source);
    redactor.concealKey(secret.reveal());
    return secret;
  };
  return {
    signer:
      signer &&
      ("source" in signer
        ? { kind: "key", key: await read(signer.source) }
        : { kind: "object", value: signer.object }),
    chain,
    clock,
    logger,
    readSecret: read,
    conceal: (text) => redactor.conceal(text),
  };
}

function accountOf(settings: Settings, connection: Connection): string | undefined {
  const named = settings.address && connection.parseAddress(settings.address).address;
  const signing = connection.signer?.address;
  if (named && signing && named !== signing) {
    throw new CrossholdError(
      "INVALID_CONFIG",
      `Backend "${settings.name}" names the address ${named}, but its signer is ${signing}. Correct one of them.`,
    );
  }
  return signing ?? named;
}
