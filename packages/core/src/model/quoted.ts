const SHOWN = 100;
const URL_IN_TEXT = /((?:http|ws)s?:\/\/)([^\s"<>]+)/gi;
const HOST = /^(?:[a-z0-9.-]+|\[[0-9a-f:.]+\])(?::\d{1,5})?(?=$|[/?#])/i;

/** Someone else's text, made safe to put in a message: quoted, cut short, with control characters escaped. */
export function quoted(value: unknown): string {
  const text = hostsOnly(
    typeof value === "object" && value !== null ? Object.prototype.toString.call(value) : String(value),
  );
  return printable(JSON.stringify(text.length > SHOWN ? `${text.slice(0, SHOWN)}…` : text));
}

/** Text with nothing that a terminal would act on. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`);

/** Cuts each URL in a text down to its host, since any other part may be an API key. */
export const hostsOnly = (text: string): string =>
  text.replace(URL_IN_TEXT, (url: string, scheme: string, rest: string) => {
    const host = HOST.exec(rest.slice(rest.lastIndexOf("@") + 1))?.[0];
    if (host === rest) return url;
    // An "@" after a slash is in a path or in a password, and there is no telling which.
    return host && !/[/?#]/.test(rest.slice(0, rest.lastIndexOf("@") + 1))
      ? `${scheme}${host}/…`
      : `${scheme}…`;
  });
