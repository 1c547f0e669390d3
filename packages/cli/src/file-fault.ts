import { CrossholdError } from "@crosshold/core";

const REASONS: Record<string, string> = {
  EEXIST: "something is already there",
  ENOENT: "its folder does not exist",
  ENOTDIR: "part of that path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** Why the path given to `--out` could not be written. */
export function cannotWrite(path: string, cause: unknown): CrossholdError {
  const { code = "unknown error" } = cause as NodeJS.ErrnoException;
  const message = `Cannot write ${path}: ${REASONS[code] ?? code}. Choose another --out.`;
  return new CrossholdError("INVALID_INPUT", message, { cause });
}
