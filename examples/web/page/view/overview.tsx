import type { Currency } from "@crosshold/core";
import type { Story } from "../use-story.js";
import { happening, situation } from "../words.js";
import { Diagram } from "./diagram.js";
import { Money } from "./money.js";
import { Problem } from "./notices.js";

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function Overview({ story, coin, startAgain }: { story: Story; coin: Currency; startAgain(): void }) {
  const { escrow, events, error } = story;
  const over = escrow?.state === "completed" || escrow?.state === "cancelled";
  return (
    <section class="card overview" aria-label="Escrow">
      <div class="stack">
        <div class="headline">
          <h2 aria-live="polite">{situation(escrow)}</h2>
          {(over || error !== undefined) && (
            <button type="button" onClick={startAgain}>
              Start another
            </button>
          )}
        </div>
        {error !== undefined && <Problem error={error} />}
        <Diagram escrow={escrow} />
      </div>
      <div class="stack record">
        <dl>
          <dt>Amount</dt>
          <dd>{escrow ? <Money amount={escrow.amount} coin={coin} /> : "–"}</dd>
          <dt>Deadline</dt>
          <dd>{escrow?.expiresAt ? TIME.format(escrow.expiresAt * 1000) : "–"}</dd>
          <dt>Id</dt>
          <dd class={escrow && "code"} title={escrow?.id}>
            {escrow?.id ?? "–"}
          </dd>
        </dl>
        <ol class="history" aria-label="History">
          {events.map((event) => (
            <li key={event.cursor}>{happening(event)}</li>
          ))}
        </ol>
      </div>
    </section>
  );
}
