// Controls move the cursor and rewrite the screen; format characters reorder or hide the text around them.
const UNSAFE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu;

/** Text that someone else chose, with everything that a terminal would act on spelled out. It stays valid in JSON. */
export function escaped(text: string): string {
  return text.replace(UNSAFE, (character) =>
    character
      .split("")
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
      .join(""),
  );
}

/** One argument of a command that the reader may paste into a POSIX shell. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${escaped(text).replaceAll("'", "'\\''")}'`;
}
