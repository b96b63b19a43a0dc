import type { Match } from '../sim/match.js';
import { NetError } from './net-error.js';
import { PROTOCOL_VERSION } from './protocol.js';
import { type Fields, isFields, quote } from './untrusted.js';

const MOST_LISTED = 6;

/** Everything that must be equal on two machines for the same inputs to give the same match. */
export function describeMatch(match: Match): Fields {
  const { fingerprints: content, setup, gameName: game } = match;
  // Through JSON, as the other side's copy comes.
  return JSON.parse(
    JSON.stringify({ version: PROTOCOL_VERSION, game, content, setup, checksum: match.checksum() | 0 }),
  );
}

const own = (fields: object, key: string): unknown =>
  Object.hasOwn(fields, key) ? (fields as Fields)[key] : undefined;

function* differences(here: unknown, there: unknown, path: string, label: string): Generator<string> {
  if ((isFields(here) && isFields(there)) || (Array.isArray(here) && Array.isArray(there))) {
    for (const key of new Set([...Object.keys(here), ...Object.keys(there)])) {
      const inner = Array.isArray(here) ? `${path}[${key}]` : path ? `${path}.${key}` : key;
      yield* differences(own(here, key), own(there, key), inner, label);
    }
  } else if (here !== there) {
    yield `${label}${path && ` ${quote(path)}`} is ${quote(here)} here and ${quote(there)} there`;
  }
}

const systemOf = ({ game }: Fields): string => (game === undefined ? 'the standard system' : `"${quote(game)}"`);

/** The error that names what differs, if anything does. */
export function compareMatches(here: Fields, there: Fields): NetError | undefined {
  // Another version may mean something else by the other fields.
  const found = [...differences(here.version, there.version, '', 'the protocol version')];
  // Another game changes every fingerprint, and listing those would hide the cause.
  if (found.length === 0 && here.game !== there.game) {
    found.push(`this side plays ${systemOf(here)}, and the other side ${systemOf(there)}`);
  }
  if (found.length === 0) {
    found.push(...differences(here.content, there.content, '', 'the content of'));
    found.push(...differences(here.setup, there.setup, '', 'the setting'));
  }
  if (found.length === 0 && here.checksum !== there.checksum) {
    found.push('the same content and settings start differently, so the versions of the engine differ');
  }
  if (found.length === 0) return undefined;
  const more = found.length > MOST_LISTED ? `; and ${found.length - MOST_LISTED} more` : '';
  return new NetError('mismatch', `The two games differ: ${found.slice(0, MOST_LISTED).join('; ')}${more}.`);
}
