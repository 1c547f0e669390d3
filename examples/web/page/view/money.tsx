import { type Currency, formatAmount } from "@crosshold/core";

/** An exact amount. Spaces set its thousands apart, since no country reads one as a decimal mark. */
export function Money({ amount, coin }: { amount: bigint; coin: Currency }) {
  const [whole = "", fraction = ""] = formatAmount(amount, coin.decimals).split(".");
  return (
    <span>
      {whole.replace(/\B(?=(\d{3})+$)/g, "\u202f")}
      {fraction && `.${fraction.slice(0, 6)}`}
      <small>{fraction.slice(6)}</small>
      {`\u00a0${coin.symbol}`}
    </span>
  );
}
