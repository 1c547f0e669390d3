import type { Draft } from "../steps.js";
import { ACTIONS } from "../words.js";

export function TermsForm({ symbol, submit }: { symbol: string; submit(draft: Draft): void }) {
  return (
    <form
      class="terms"
      onSubmit={(event) => {
        event.preventDefault();
        const fields = new FormData(event.currentTarget);
        submit({ amount: String(fields.get("amount")), expiresIn: String(fields.get("expiresIn")) });
      }}
    >
      <div class="field">
        <label for="amount">Amount in {symbol}</label>
        {/* Text, since a number field would round it. */}
        <input id="amount" name="amount" inputMode="decimal" autocomplete="off" defaultValue="25.5" />
      </div>
      <div class="field">
        <label for="expiresIn">Expires in</label>
        <select id="expiresIn" name="expiresIn">
          <option value="2h">2 hours</option>
          <option value="1d">1 day</option>
          <option value="2m">2 minutes</option>
        </select>
      </div>
      <button type="submit" class="primary">
        {ACTIONS.initiate.label}
      </button>
    </form>
  );
}
