/** Beside the lab's page: the replay file that the command was started with. */
export const OPENED_ROUTE = '@statedef-replay';

/** The fragment of the lab's address that opens that file, under this name. */
export const fileFragment = (name: string, tick: number | undefined): string =>
  `#${new URLSearchParams({ ...(tick !== undefined && { tick: `${tick}` }), file: name })}`;

/** What such a fragment says, if the address has one. */
export function fileIn(address: string): { name: string; tick: number | undefined } | undefined {
  const given = new URLSearchParams(new URL(address).hash.slice(1));
  const [name, tick] = [given.get('file'), given.get('tick') ?? ''];
  return name === null ? undefined : { name, tick: /^\d+$/.test(tick) ? Number(tick) : undefined };
}
