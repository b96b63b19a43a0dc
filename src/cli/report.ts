export { shellWord } from '../files/shell.js';

/** The exit codes besides 0. */
export const CHECK_FAILED = 1;
export const BAD_INPUT = 2;

/** Bad usage or unreadable input. It is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Names come from other people's files, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Prints a command's result, as JSON or as lines of text. */
export function print(json: boolean | undefined, result: object, describe: () => readonly string[]): void {
  console.log(json ? JSON.stringify(result, null, 2) : printable(describe().join('\n')));
}

/** `1 hit`, `2,000 ticks` */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** An npm command as the user's own package manager takes it. A project that pnpm has started refuses npm. */
export function asTyped(command: string): string {
  if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) return command;
  return command.replace(/^npm install (?=\S)/, 'pnpm add ').replace(/^np[mx] /, 'pnpm ');
}
