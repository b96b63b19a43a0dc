import { ALL_INPUTS } from '../input/bits.js';
import { MAX_PACKET_BYTES } from './protocol.js';
import { type Fields, parseFields } from './untrusted.js';

/** The sender's state. After any but `running`, it sends no new input. */
export const ENDINGS = ['running', 'finished', 'left', 'desync', 'timeout'] as const;
export type Ending = (typeof ENDINGS)[number];

/** Keeps its layout in every protocol version, so that two versions can at least name their difference. */
export interface HelloPacket {
  readonly kind: 'hello';
  /** The sender has stopped, so this needs no answer. */
  readonly final: boolean;
  readonly description: Fields;
}

export interface InputPacket {
  readonly kind: 'input';
  readonly ending: Ending;
  /** Every input that the receiver has not acknowledged, and the index of the first. */
  readonly inputs: readonly number[];
  readonly start: number;
  /** How many of the receiver's inputs the sender has. */
  readonly acknowledged: number;
  readonly frame: number;
  /** The sender's frame less the receiver's, as of the last packet it got. */
  readonly lead: number;
  /** The sender's last confirmed frame, and the digest of all checksums up to it. */
  readonly confirmed: number;
  readonly digest: number;
  /** The sender's clock; and the receiver's last `sentAt`, moved on by the time it was held, or -1. */
  readonly sentAt: number;
  readonly echo: number;
}

const HELLO = 1;
const INPUT = 2;
const WORDS = ['start', 'acknowledged', 'frame', 'lead', 'confirmed', 'digest', 'sentAt', 'echo'] as const;
const HEADER_BYTES = 3 + 4 * WORDS.length;

/** More than two honest peers can have unacknowledged at the longest delay. */
export const MAX_PACKET_INPUTS = 64;

export function encodeHello(description: object, final: boolean): Uint8Array {
  const text = new TextEncoder().encode(JSON.stringify(description));
  const bytes = new Uint8Array(2 + text.length);
  bytes.set([HELLO, Number(final)]);
  bytes.set(text, 2);
  return bytes;
}

export function encodeInput(packet: InputPacket): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + 2 * packet.inputs.length);
  const view = new DataView(bytes.buffer);
  bytes.set([INPUT, ENDINGS.indexOf(packet.ending), packet.inputs.length]);
  for (let i = 0; i < WORDS.length; i++) view.setInt32(3 + 4 * i, packet[WORDS[i]]);
  for (let i = 0; i < packet.inputs.length; i++) view.setUint16(HEADER_BYTES + 2 * i, packet.inputs[i]);
  return bytes;
}

/** Nothing if the bytes are not a well-formed packet. */
export function decodePacket(bytes: Uint8Array): HelloPacket | InputPacket | undefined {
  if (bytes.length > MAX_PACKET_BYTES) return undefined;
  if (bytes[0] === INPUT) return decodeInput(bytes);
  const description = bytes[0] === HELLO ? parseFields(new TextDecoder().decode(bytes.subarray(2))) : undefined;
  return typeof description?.version === 'number' ? { kind: 'hello', final: bytes[1] !== 0, description } : undefined;
}

function decodeInput(bytes: Uint8Array): InputPacket | undefined {
  const ending = ENDINGS[bytes[1]];
  const count = bytes[2];
  if (!ending || count > MAX_PACKET_INPUTS || bytes.length !== HEADER_BYTES + 2 * count) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [start, acknowledged, frame, lead, confirmed, digest, sentAt, echo] = WORDS.map((_, i) =>
    view.getInt32(3 + 4 * i),
  );
  const inputs = Array.from({ length: count }, (_, i) => view.getUint16(HEADER_BYTES + 2 * i));
  if (Math.min(start, acknowledged, frame, confirmed, sentAt) < 0 || !inputs.every(isInputWord)) return undefined;
  return { kind: 'input', ending, inputs, start, acknowledged, frame, lead, confirmed, digest, sentAt, echo };
}

export const isInputWord = (word: unknown): word is number => typeof word === 'number' && (word & ALL_INPUTS) === word;
