import { useState } from "preact/hooks";
import type { Action, Offer } from "./steps.js";
import { STAGES } from "./words.js";

export type Step =
  | { readonly stage: "idle" }
  | { readonly stage: "busy"; readonly doing: string }
  | { readonly stage: "quoted"; readonly action: Action; readonly offer: Offer }
  | { readonly stage: "sent"; readonly action: Action; readonly fee: bigint }
  | { readonly stage: "failed"; readonly error: unknown };

/** One party's step: first a quote, then the user's word, then the write. */
export function useStep() {
  const [step, setStep] = useState<Step>({ stage: "idle" });

  async function run(doing: string, work: () => Promise<Step>) {
    setStep({ stage: "busy", doing });
    setStep(await work().catch((error) => ({ stage: "failed", error }) as const));
  }

  return {
    step,
    run,
    quote: (action: Action, ask: () => Promise<Offer>) =>
      run("Asking the chain for a quote", async () => ({ stage: "quoted", action, offer: await ask() })),
    confirm: (action: Action, { quote, send }: Offer, show: (id: string) => void) =>
      run(STAGES.checking, async () => {
        const { escrow, transactions } = await send({
          // If fees have risen since the quote, nothing is signed.
          maxFee: quote.maxFee,
          onProgress: ({ stage }) => setStep({ stage: "busy", doing: STAGES[stage] }),
        });
        show(escrow.id);
        return { stage: "sent", action, fee: transactions.reduce((sum, { fee }) => sum + fee, 0n) };
      }),
    dismiss: () => setStep({ stage: "idle" }),
  };
}
