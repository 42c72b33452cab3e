import {
  chmodSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { buffer } from "node:stream/consumers";
import { decode, GUESSED_ENCODING, SAVE_AS_UTF8 } from "../plugin/decode.js";

/** A failure that is told in one message, with no stack. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode = 1,
  ) {
    super(message);
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied. Check its permissions",
};

function failure(path: string, action: string, error: unknown): Failure {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new Failure(`${path}: error: Cannot ${action} this: ${CAUSES[code] ?? message}.`);
}

export const STANDARD_INPUT = "<stdin>";

export async function readText(path: string): Promise<string> {
  let bytes: Uint8Array;
  try {
    bytes = path === STANDARD_INPUT ? await buffer(process.stdin) : readFileSync(path);
  } catch (error) {
    throw failure(path, "read", error);
  }
  const { encoding, text } = decode(bytes);
  if (text === undefined)
    throw new Failure(`${path}: error: This file is in ${encoding}, which cannot be read. ${SAVE_AS_UTF8}`);
  if (encoding === "Windows-1252") console.warn(`${path}: warning: ${GUESSED_ENCODING}`);
  return text;
}

/** Writes beside the file and then renames, so that a failure part way leaves the old one whole. */
export function writeText(path: string, text: string): void {
  let draft: string | undefined;
  try {
    const old = existsSync(path) ? statSync(path) : undefined;
    // A device or pipe must be written to, not replaced.
    if (old && !old.isFile()) return writeFileSync(path, text);
    const target = old ? realpathSync(path) : path;
    draft = `${target}.${process.pid}.tmp`;
    writeFileSync(draft, text);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (error) {
    if (draft && existsSync(draft)) rmSync(draft);
    throw failure(path, "write", error);
  }
}

export function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && statSync(a).isFile() && realpathSync(a) === realpathSync(b);
}
