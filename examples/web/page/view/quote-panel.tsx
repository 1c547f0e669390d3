import { useLayoutEffect, useRef } from "preact/hooks";
import type { Action, Offer } from "../steps.js";
import { ACTIONS } from "../words.js";
import { Money } from "./money.js";

interface Props {
  action: Action;
  offer: Offer;
  confirm(): void;
  dismiss(): void;
}

export function QuotePanel({ action, offer, confirm, dismiss }: Props) {
  const { fee, maxFee, deposits, warnings, simulated, currency } = offer.quote;
  const { label, effect } = ACTIONS[action];
  // The panel takes the focus, not its button, so that a key held too long signs nothing.
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => panel.current?.focus(), []);

  return (
    <section
      class="quote stack"
      aria-label="Quote"
      tabIndex={-1}
      ref={panel}
      onKeyDown={({ key }) => key === "Escape" && dismiss()}
    >
      <p>
        <strong>{label}.</strong> {effect}
      </p>
      <dl>
        <dt>Amount</dt>
        <dd>
          <Money amount={offer.amount} coin={currency} />
        </dd>
        <dt>{simulated ? "Fee" : "Fee, roughly"}</dt>
        <dd>
          <Money amount={fee} coin={currency} />
        </dd>
        <dt>Fee at most</dt>
        <dd>
          <Money amount={maxFee} coin={currency} />
        </dd>
        {deposits.map(({ kind, amount }) => (
          <>
            <dt>{amount < 0n ? `Freed from ${kind}` : `Held for ${kind}`}</dt>
            <dd>
              <Money amount={amount < 0n ? -amount : amount} coin={currency} />
            </dd>
          </>
        ))}
      </dl>
      {warnings.map((warning) => (
        <p key={warning} class="warning">
          {warning}
        </p>
      ))}
      <div class="buttons">
        <button type="button" class="primary" onClick={confirm}>
          Sign and send
        </button>
        <button type="button" onClick={dismiss}>
          Back
        </button>
      </div>
    </section>
  );
}
