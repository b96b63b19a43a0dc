import { ALL_INPUTS } from '../../input/bits.js';
import { formatReplay } from './format.js';
import { parseReplay } from './parse.js';
import { lastCheckedOf, type Replay, ReplayError } from './replay.js';

// A link ends in `#tick=212&replay=1.LENGTH.DATA`. The data is a zlib stream in base64url. It holds the text of the replay
// without its inputs and with only its last checkpoint, a zero byte, and then the inputs by player, which pack better so.

const LINK_VERSION = 1;
/** Chat programs and command lines take no more characters. The lab holds no more ticks: one hour. */
export const LINK_LIMITS = { characters: 30_000, bytes: 2 ** 20, ticks: 216_000 } as const;

/** What a link holds. */
export interface LinkedReplay {
  readonly replay: Replay;
  /** Undefined for a link to the whole match. */
  readonly tick: number | undefined;
}

/** Whether an address, usually `location.href`, holds a replay, damaged or not. */
export const isReplayLink = (link: string): boolean => /#(?:tick=[^&]*&)?replay=/.test(link);

/** `cause` ends the sentence. */
export const damagedLink = (cause: string): ReplayError => new ReplayError(`the link is damaged: ${cause}`);

function varints(numbers: readonly number[]): number[] {
  return numbers.flatMap((number) => (number < 128 ? number : [(number & 127) | 128, ...varints([number >> 7])]));
}

/** The bytes to compress. */
export function pack(replay: Replay): Uint8Array<ArrayBuffer> {
  const { ticks, inputs } = replay;
  if (ticks > LINK_LIMITS.ticks) throw new ReplayError('the match is too long for a link: the limit is one hour');
  const checkpoints = replay.checkpoints.filter(({ tick }) => tick === lastCheckedOf(replay));
  const silent = inputs.map(() => new Uint16Array(ticks));
  const text = formatReplay({ ...replay, inputs: silent, checkpoints, tracks: undefined });
  const starts = inputs.map((words) => [...words.keys()].filter((tick) => words[tick] !== words[tick - 1]));
  const lengths = starts.flatMap((own) => own.map((tick, i) => (own[i + 1] ?? ticks) - tick));
  const words = starts.flatMap((own, player) => own.map((tick) => inputs[player][tick]));
  return Uint8Array.from([...new TextEncoder().encode(text), 0, ...varints(lengths), ...varints(words)]);
}

/** The replay in the bytes that were compressed. */
export function unpack(bytes: Uint8Array, tick: number | undefined): LinkedReplay {
  let at = bytes.indexOf(0) + 1;
  const replay = parseReplay(bytes.subarray(0, at - 1), 'the link');
  const { ticks, inputs } = replay;
  if (ticks > LINK_LIMITS.ticks) throw new ReplayError('the match in the link is longer than the limit of one hour');
  if (tick !== undefined && tick > ticks) throw damagedLink(`its tick ${tick} is after the last, ${ticks}`);
  const read = (least: number, most: number): number => {
    let number = 0;
    for (let scale = 1; at < bytes.length; scale *= 128) {
      number += (bytes[at] & 127) * scale;
      if (bytes[at++] < 128 && number >= least && number <= most) return number;
      if (bytes[at - 1] < 128) break;
    }
    throw damagedLink('its inputs do not fit its match');
  };
  const runs = inputs.flatMap((words) => {
    const own: Uint16Array[] = [];
    for (let from = 0; from < ticks; from += own[own.length - 1].length)
      own.push(words.subarray(from, from + read(1, ticks - from)));
    return own;
  });
  for (const run of runs) run.fill(read(0, ALL_INPUTS));
  return { replay, tick };
}

/** The address with compressed bytes as its fragment, which browsers send to no server. */
export function writeLink(address: string, deflated: Uint8Array): string {
  const data = btoa(Array.from(deflated, (byte) => String.fromCharCode(byte)).join(''))
    .replace(/=+$/, '')
    .replace(/[+/]/g, (sign) => (sign === '+' ? '-' : '_'));
  if (data.length > LINK_LIMITS.characters) {
    const sizes = `${data.length} characters, and the limit is ${LINK_LIMITS.characters}`;
    throw new ReplayError(`the match is too long for a link: it would take ${sizes}`);
  }
  return `${address.split('#')[0]}#replay=${LINK_VERSION}.${data.length}.${data}`;
}

/** The compressed bytes of a link. What follows them is ignored, as chat programs add a full stop or a bracket. */
export function readLink(link: string): { deflated: Uint8Array<ArrayBuffer>; tick: number | undefined } {
  if (!isReplayLink(link)) throw new ReplayError('the link holds no replay');
  const [, tick, version, length, data] = /#(?:tick=(\d+)&)?replay=(\d+)\.(?:(\d+)\.([\w-]*))?/.exec(link) ?? [];
  if (+version > LINK_VERSION) throw new ReplayError('the link was made by a newer statedef: update statedef');
  if (data === undefined) throw damagedLink('its start is cut off or changed');
  if (+length > LINK_LIMITS.characters)
    throw new ReplayError(`the link is longer than the limit of ${LINK_LIMITS.characters} characters`);
  if (data.length < +length) throw damagedLink(`it is cut off after ${data.length} of its ${length} characters`);
  if (+length % 4 === 1) throw damagedLink('its start is cut off or changed');
  const text = atob(data.slice(0, +length).replace(/[-_]/g, (sign) => (sign === '-' ? '+' : '/')));
  return {
    deflated: Uint8Array.from(text, (sign) => sign.charCodeAt(0)),
    tick: tick === undefined ? undefined : +tick,
  };
}

/** Why the compressed bytes could not be read. */
export const inflateError = (isTooLarge: boolean): ReplayError =>
  isTooLarge
    ? new ReplayError('the link unpacks to more than the limit of 1 MB')
    : damagedLink('some of its characters were changed');
