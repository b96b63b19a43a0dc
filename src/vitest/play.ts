import { inflateSync } from 'node:zlib';
import { readText } from '../files/disk.js';
import { inflateError, isReplayLink, LINK_LIMITS, type LinkedReplay, readLink, unpack } from '../replay/file/link.js';
import {
  PlayError,
  type PlayOptions,
  parseReplay,
  playParsed,
  REPLAY_LIMITS,
  type Replay,
  type ResumeOptions as Resume,
  type Trace,
} from '../replay/index.js';
import { besideTest } from './beside-test.js';
import { covering } from './coverage.js';
import { keepOnFailure } from './keep.js';

/** A moment of a replay, and who plays on from it. A player who is `'recorded'` goes on with the replay's inputs. */
export type ResumeOptions = Resume<Replay | string | URL>;

/** With Node's own zlib, as a test does not wait. */
function openLink(link: string): LinkedReplay {
  const { deflated, tick } = readLink(link);
  let bytes: Uint8Array;
  try {
    bytes = inflateSync(deflated, { maxOutputLength: LINK_LIMITS.bytes });
  } catch (error) {
    throw inflateError(error instanceof RangeError);
  }
  return unpack(bytes, tick);
}

function opened(options: ResumeOptions): Resume {
  const { from } = options;
  if (typeof from !== 'string' && !(from instanceof URL)) return { ...options, from };
  if (isReplayLink(`${from}`) || /^https?:/i.test(`${from}`)) {
    const { replay, tick } = openLink(`${from}`);
    return { ...options, from: replay, tick: options.tick ?? tick };
  }
  const file = besideTest(from);
  return { ...options, from: parseReplay(readText(file, REPLAY_LIMITS.bytes), file) };
}

/**
 * Runs scripts and dummies in a new match, without a screen, and returns what happened. If the test then fails, the run is
 * kept as a replay, and the failure says how to see it in the lab.
 */
export function play(options: PlayOptions): Trace;
/** Carries on from a tick of a replay. The trace begins there, and keeps the replay's numbers for its ticks. */
export function play(options: PlayOptions | ResumeOptions): Trace;
export function play(options: PlayOptions | ResumeOptions): Trace {
  try {
    const trace = covering((follow) => playParsed('from' in options ? opened(options) : options, follow));
    keepOnFailure(trace);
    return trace;
  } catch (error) {
    if (error instanceof PlayError) keepOnFailure(error.trace, error);
    throw error;
  }
}
