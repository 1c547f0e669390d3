/** A shorter part of a path or query, by itself, is more likely a word such as "mainnet" than a key. */
const SHORTEST_TOKEN = 12;

/** The parts of a URL where providers put API keys, in each spelling in which a node might repeat them. */
export function urlSecrets(text: string): string[] {
  if (!URL.canParse(text)) return [];
  const { username, password, pathname, search, searchParams } = new URL(text);
  const target = pathname + search;
  const tokens = [...target.split(/[/?&=:;,]/), ...pathname.split("/"), ...searchParams.values()];
  const parts = [
    target,
    pathname,
    search.slice(1),
    ...tokens.filter(({ length }) => length >= SHORTEST_TOKEN),
  ];
  if (username || password) {
    const login = `${username}:${password}`;
    const bytes = login.replace(/%([0-9a-f]{2})/gi, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    // The last two are what an Authorization header holds.
    parts.push(username, password, login, btoa(login), btoa(bytes));
  }
  return parts.flatMap((part) => {
    const plain = unescaped(part);
    return [
      part,
      plain,
      encodeURIComponent(part),
      encodeURIComponent(plain),
      JSON.stringify(plain).slice(1, -1),
    ];
  });
}

function unescaped(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
