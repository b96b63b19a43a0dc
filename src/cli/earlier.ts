import { isRecord } from '../define/validate/schema.js';
import { readText } from '../files/disk.js';
import { InputError } from './report.js';

/** Reads what a command printed with `--json`, for `--compare`. `flawOf` says what is wrong with its content, if anything. */
export function readEarlier<Saved>(
  file: string,
  command: string,
  version: number,
  flawOf: (saved: Readonly<Record<string, unknown>>) => string | undefined,
): Saved {
  const text = readText(file);
  const refusal = (cause: string) =>
    new InputError(`${file}: ${cause}. Expected the output of statedef ${command} --json`);
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw refusal(`it is not JSON (${(error as Error).message})`);
  }
  const saved = isRecord(parsed) ? parsed : {};
  if (Number(saved.version) > version) throw new InputError(`${file}: it is from a newer statedef; update this one`);
  const flaw = flawOf(saved);
  if (flaw !== undefined) throw refusal(flaw);
  return saved as Saved;
}
