import { InvalidArgumentError } from 'commander';

export const STAGE_HELP = "a stage's name or path (default: an empty one, 900 wide)";
export const CHARACTER_HELP = "a character's name, or the path of its folder or file";
export const JSON_HELP = 'print the result as JSON';

/** Parses an option's value. `_` may group digits, as in `2_000_000`. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^-?\d+(_\d+)*$/.test(text) ? Number(text.replaceAll('_', '')) : Number.NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export const parseSeed = wholeNumber(-0x8000_0000, 0xffff_ffff);
export const parseMeter = wholeNumber(0, 1_000_000);

/** Fighters whose pushboxes are 30 and 31 wide touch at 30.5. */
export function parseDistance(text: string): number {
  if (/^\d{1,5}(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a number of pixels, from 0 to below 100000.');
}

/** The text after a command's options in its help. */
export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  statedef ${line}`).join('\n')}`;

/** Whether the opponent is in the corner, for each place that `--corner` and `--midscreen` ask for. Neither means both. */
export const placesOf = ({
  corner,
  midscreen,
}: {
  readonly corner?: boolean;
  readonly midscreen?: boolean;
}): boolean[] => (!corner === !midscreen ? [false, true] : [corner === true]);
