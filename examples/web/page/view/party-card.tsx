import type { Backend, Escrow, Party } from "@crosshold/core";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isAction, offerTo, offerToOpen } from "../steps.js";
import { useStep } from "../use-step.js";
import { ACTIONS } from "../words.js";
import { Account } from "./account.js";
import { Money } from "./money.js";
import { Busy, Problem } from "./notices.js";
import { QuotePanel } from "./quote-panel.js";
import { TermsForm } from "./terms-form.js";

interface Props {
  party: Party;
  backend: Backend;
  seller: string;
  id?: string;
  escrow?: Escrow;
  hasWallet: boolean;
  connectWallet?(): Promise<void>;
  show(id: string): void;
}

/** One party: its account, its balance, and what it may do next. */
export function PartyCard({ party, backend, seller, id, escrow, hasWallet, connectWallet, show }: Props) {
  const { step, run, quote, confirm, dismiss } = useStep();
  const coin = backend.feeCurrency;

  // After a reload, a party who used a wallet is a stranger until it is connected again.
  const isParty = escrow?.[party] === backend.address;
  // `watch` tells of a write a moment after it returns, and until then `next` still has its verb.
  const next = (escrow?.next[isParty ? party : "stranger"] ?? [])
    .filter(isAction)
    .filter((verb) => step.stage !== "sent" || step.action !== verb);
  // The other party may have ended the escrow since the quote.
  const quoted = step.stage === "quoted" && (!id || next.some((verb) => verb === step.action)) && step;
  const choosing = step.stage !== "busy" && !quoted;
  const opens = !id && party === "buyer";

  // An error is about the state that it was met in.
  useLayoutEffect(() => {
    if (step.stage === "failed") dismiss();
  }, [escrow?.state]);

  // Each stage hides the control that had the focus, so the keyboard goes on from the status line.
  const status = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (step.stage === "busy") status.current?.focus();
  }, [step.stage]);

  return (
    <section class="card party stack" aria-labelledby={party}>
      <div class="headline">
        <h2 id={party}>{party === "buyer" ? "Buyer" : "Seller"}</h2>
        <span class="tag">{hasWallet ? "Your wallet" : "Devnet key"}</span>
      </div>
      <Account backend={backend} escrow={escrow} busy={step.stage === "busy"} />

      <div class="status" role="status" tabIndex={-1} ref={status}>
        {step.stage === "busy" && <Busy doing={step.doing} />}
        {step.stage === "sent" && (
          <p class="done">
            {ACTIONS[step.action].done}, for a fee of <Money amount={step.fee} coin={coin} />.
          </p>
        )}
      </div>
      {step.stage === "failed" && <Problem error={step.error} account={backend.address} />}
      {quoted && (
        <QuotePanel
          action={quoted.action}
          offer={quoted.offer}
          confirm={() => confirm(quoted.action, quoted.offer, show)}
          dismiss={() => {
            status.current?.focus();
            dismiss();
          }}
        />
      )}

      <div class="stack" hidden={!choosing}>
        {opens && (
          <TermsForm
            symbol={coin.symbol}
            submit={(draft) => quote("initiate", () => offerToOpen(backend, seller, draft))}
          />
        )}
        {!opens && next.length === 0 && <p class="quiet">Nothing for the {party} to do now.</p>}
        {escrow && !isParty && <p class="warning">This escrow has another account as its {party}.</p>}
        <div class="buttons">
          {escrow &&
            next.map((verb) => (
              <button
                key={verb}
                type="button"
                class={verb === "cancel" ? undefined : "primary"}
                onClick={() => quote(verb, () => offerTo(backend, verb, escrow))}
              >
                {ACTIONS[verb].label}
              </button>
            ))}
          {connectWallet && !hasWallet && !isParty && (!id || escrow) && (
            <button
              type="button"
              onClick={() =>
                run("Connecting your wallet", () => connectWallet().then(() => ({ stage: "idle" })))
              }
            >
              Use my wallet
            </button>
          )}
        </div>
      </div>
    </section>
  );
}
