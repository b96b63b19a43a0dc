import { isRecord } from './validate/schema.js';

// An option with two names is stored under the older, so that changing its spelling changes no fingerprint.

type Spellings = Readonly<Record<string, string>>;

/** From the name that the manual uses to the older one. */
export const SPELLINGS = { reaction: 'victim', attackerMeter: 'meterGain' } as const;
export const HIT_SPELLINGS = { ...SPELLINGS, hitstun: 'stun', onHit: 'advantage' } as const;
export const BLOCK_SPELLINGS = { ...SPELLINGS, blockstun: 'stun', onBlock: 'advantage' } as const;

export const isBlockCase = (name: string): boolean => name === 'block' || name === 'airBlock';

/** The same object where nothing changes. */
function mapEntries(value: unknown, change: (key: string, item: unknown) => [string, unknown] | undefined): unknown {
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => change(key, item));
  const isSame = entries.every((entry) => entry && entry[0] in value && value[entry[0]] === entry[1]);
  return isSame ? value : Object.fromEntries(entries.filter((entry) => entry !== undefined));
}

function renamed(value: unknown, spellings: Spellings): unknown {
  const given = Object.keys(spellings).filter((name) => isRecord(value) && value[name] !== undefined);
  return mapEntries(value, (key, item) => {
    if (given.includes(key)) return [spellings[key], item];
    return given.some((name) => spellings[name] === key) ? undefined : [key, item];
  });
}

function storedResult(name: string, result: unknown): [string, unknown] {
  if (name === 'boxes') return [name, mapEntries(result, (tag, each) => [tag, renamed(each, HIT_SPELLINGS)])];
  return [name, renamed(result, isBlockCase(name) ? BLOCK_SPELLINGS : HIT_SPELLINGS)];
}

/** The options of a combat addon as they are stored. Where both names are given, the manual's counts. */
export const storedOptions = (options: unknown): unknown =>
  mapEntries(renamed(options, SPELLINGS), (key, item) => [
    key,
    key === 'results' ? mapEntries(item, storedResult) : item,
  ]);
