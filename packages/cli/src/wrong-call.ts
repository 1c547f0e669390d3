/** The command was called wrongly, so nothing was tried. It ends in exit status 2. */
export class WrongCall extends Error {
  constructor(
    message: string,
    readonly code: "USAGE" | "CONFIRMATION_REQUIRED" = "USAGE",
  ) {
    super(message);
  }
}
