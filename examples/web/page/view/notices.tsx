import { explain } from "../words.js";

export function Busy({ doing }: { doing: string }) {
  return <p class="busy">{doing}…</p>;
}

export function Problem({ error }: { error: unknown }) {
  const { headline, detail } = explain(error);
  return (
    <div class="problem" role="alert">
      <strong>{headline}</strong>
      <p>{detail}</p>
    </div>
  );
}
