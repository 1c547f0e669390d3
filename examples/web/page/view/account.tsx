import type { Backend, Balance, Escrow } from "@crosshold/core";
import { useEffect, useState } from "preact/hooks";
import { Money } from "./money.js";

/** An address and its balance, read again whenever the escrow changes or a step of its own ends. */
export function Account({ backend, escrow, busy }: { backend: Backend; escrow?: Escrow; busy: boolean }) {
  const [balance, setBalance] = useState<Balance>();
  useEffect(() => {
    if (busy) return;
    const stale = new AbortController();
    const { signal } = stale;
    backend.balance({ signal }).then(setBalance, () => signal.aborted || setBalance(undefined));
    return () => stale.abort();
  }, [backend, escrow, busy]);

  return (
    <div>
      <p class="balance">{balance ? <Money amount={balance.amount} coin={balance} /> : "…"}</p>
      <p class="code quiet" title={backend.address}>
        {backend.address}
      </p>
    </div>
  );
}
