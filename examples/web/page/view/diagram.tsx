import type { Escrow, Party, State } from "@crosshold/core";

/** The four states and the ways between them, with the way that this escrow has come picked out. */
export function Diagram({ escrow }: { escrow?: Escrow }) {
  const now = escrow?.state;
  const funded = now === "funded" || escrow?.payout !== undefined;
  const reached = {
    created: now !== undefined,
    funded,
    completed: now === "completed",
    cancelled: now === "cancelled",
  };

  const state = (name: State) => (
    <div class={`state ${name}`} data-on={reached[name]} aria-current={name === now && "step"}>
      {name}
    </div>
  );
  const approval = (party: Party) => (
    <span class="approval" data-on={escrow?.approvals[party] === true}>
      {party} approves
    </span>
  );

  // A screen reader gets the same from the heading and the history beside it.
  return (
    <div class="diagram" role="img" aria-label={`State diagram: ${now ?? "no escrow yet"}`}>
      {state("created")}
      <div class="way deposit" data-on={funded}>
        <span>deposit</span>
      </div>
      {state("funded")}
      <div class="way approve" data-on={reached.completed}>
        {approval("buyer")}
        {approval("seller")}
      </div>
      {state("completed")}
      <div class="way drop" data-on={reached.cancelled && !funded}>
        <span>cancel</span>
      </div>
      <div class="way refund" data-on={reached.cancelled && funded}>
        <span>refund</span>
      </div>
      {state("cancelled")}
    </div>
  );
}
