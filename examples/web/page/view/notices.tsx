import { explain } from "../words.js";

export function Busy({ doing }: { doing: string }) {
  return <p class="busy">{doing}…</p>;
}

export function Problem({ error, account }: { error: unknown; account?: string }) {
  const { headline, detail } = explain(error);
  return (
    <div class="problem" role="alert">
      <strong>{headline}</strong>
      <p>{account ? detail.replace(`${account} has`, "This account has") : detail}</p>
    </div>
  );
}
