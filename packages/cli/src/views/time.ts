const UNITS = [
  ["d", 86_400],
  ["h", 3_600],
  ["m", 60],
  ["s", 1],
] as const;

/** A length of time in its two largest units, such as `1h 59m`. */
export function span(seconds: number): string {
  let rest = seconds;
  const counts = UNITS.map(([unit, size]) => {
    const count = Math.floor(rest / size);
    rest -= count * size;
    return count > 0 ? `${count}${unit}` : "";
  });
  const first = counts.findIndex(Boolean);
  return first < 0
    ? "0s"
    : counts
        .slice(first, first + 2)
        .join(" ")
        .trim();
}

/** A time in UTC, and how far it is from the chain's `now`. Other software can put any number on a chain. */
export function moment(time: number, now?: number): string {
  const date = new Date(time * 1000);
  if (Number.isNaN(date.getTime())) return `${time} (Unix time)`;
  const text = date.toISOString().replace(".000", "");
  if (now === undefined) return text;
  return `${text} (${time >= now ? `in ${span(time - now)}` : `${span(now - time)} ago`})`;
}

/** This machine's time, in Unix seconds. It is for display only: a deadline is judged by its chain. */
export const wallClock = () => Math.floor(Date.now() / 1000);
