import { Input } from '../../input/bits.js';
import type { MatchSetup } from '../../sim/options.js';
import {
  CHECKED_FIELDS,
  type Checkpoint,
  lastCheckedOf,
  REPLAY_LIMITS,
  REPLAY_VERSION,
  type Replay,
  ReplayError,
  type Start,
} from './replay.js';
import { homeOf, SETTING_PATHS } from './settings.js';
import { type Change, shown, type Track } from './tracks.js';

const quote = (name: string): string => JSON.stringify(name);

function nameInput(word: number): string {
  const held = Object.entries(Input).filter(([, bit]) => word & bit);
  return held.map(([name]) => name).join('+') || '-';
}

function startLine({ fighter, variables = {}, usual, ...values }: Start): string {
  const vitals = (['health', 'meter'] as const).map(
    (key) => `${key} ${values[key]}${usual?.includes(key) ? ' usual' : ''}`,
  );
  const set = Object.entries(variables).map(([name, value]) => `variable ${quote(name)} ${value}`);
  return [`start fighter ${fighter + 1}`, ...vitals, ...set].join(' ');
}

function memberWords({ character, ...picks }: MatchSetup['teams'][number][number]): string {
  const given = (['outfit', 'form', 'style'] as const).flatMap((key) => {
    const name = picks[key];
    return name === undefined ? [] : [key, quote(name)];
  });
  return [quote(character), ...given].join(' ');
}

/** The lines before the inputs. A replay that was read from format 1 is written as it was. */
export function headLines({ recordedBy, setup, game, fingerprints, starts }: Replay): string[] {
  const { stage, teams, rules } = setup;
  const ruleSettings = Object.entries(rules?.settings ?? {}).map(([name, value]) => ` ${quote(name)} ${value}`);
  return [
    ...(recordedBy === undefined
      ? ['statedef replay 1']
      : [`statedef replay ${REPLAY_VERSION}`, `recorded by ${quote(recordedBy)}`]),
    ...(game === undefined ? [] : [`game ${quote(game)}`]),
    `stage ${quote(stage)}`,
    ...teams.map((team) => `team ${team.map(memberWords).join(' ')}`),
    ...(rules ? [`rules ${quote(rules.name)}${ruleSettings.join('')}`] : []),
    ...SETTING_PATHS.map((path) => {
      const [home, key] = homeOf(setup, path);
      return [path, home[key]].flat().join(' ');
    }),
    ...Object.entries(fingerprints).map(([label, hash]) => `fingerprint ${quote(label)} ${hash}`),
    ...starts.map(startLine),
  ];
}

function changeWords(field: string, { value, by, curve, every, name }: Change): string {
  const slope = by || curve ? ` by ${shown(field, by)}${curve ? ` ${shown(field, curve)}` : ''}` : '';
  return ` ${field} ${shown(field, value)}${slope}${every > 1 ? ` every ${every}` : ''}${name && ` ${quote(name)}`}`;
}

/** One line for each subject that changes on a tick, in order of tick. */
export function trackLines(tracks: readonly Track[]): { tick: number; subject: string; text: string }[] {
  const lines = new Map<string, { tick: number; subject: string; text: string }>();
  for (const { subject, field, changes } of tracks) {
    for (const change of changes) {
      const start = `  at ${change.tick} ${subject}`;
      const line = lines.get(start) ?? { tick: change.tick, subject, text: start };
      line.text += changeWords(field, change);
      lines.set(start, line);
    }
  }
  return [...lines.values()].sort((a, b) => a.tick - b.tick);
}

function checkLine(point: Checkpoint): { tick: number; text: string } {
  const fields = CHECKED_FIELDS.map((field) => `${field} ${point[field]}`);
  return { tick: point.tick, text: `check ${point.tick} fighter ${point.fighter + 1} ${fields.join(' ')}` };
}

/** The lines of a replay as one text, unless that would be too large to read again. */
export function joinLines(lines: readonly string[], lineEnd = '\n'): string {
  const text = lines.join(lineEnd) + lineEnd;
  if (text.length > REPLAY_LIMITS.bytes) throw new ReplayError('the replay would be larger than the limit of 48 MB');
  return text;
}

/** A replay as the text of a `.replay` file. */
export function formatReplay(replay: Replay): string {
  const { ticks, inputs, checkpoints, tracks } = replay;
  const checks = tracks ? trackLines(tracks) : checkpoints.map(checkLine);
  const lines = [...headLines(replay), ''];
  const names: string[] = [];
  for (let tick = 1, written = 0, next = 0; tick <= ticks; tick++) {
    const goesOn = tick < ticks && inputs.every((words) => words[tick] === words[tick - 1]);
    // An `at` line cuts no input short, so that a change to the content leaves the lines of the inputs alone.
    if (goesOn && (tracks || checks[next]?.tick !== tick)) continue;
    const held = inputs.map((words) => (names[words[tick - 1]] ??= nameInput(words[tick - 1])));
    lines.push(`${tick - written} ${held.join(' ')}`);
    written = tick;
    while (checks[next]?.tick <= tick) lines.push(checks[next++].text);
  }
  if (tracks && lastCheckedOf(replay) < ticks) lines.push(`unchecked after ${lastCheckedOf(replay)}`);
  lines.push(`end after ${ticks} ticks`);
  return joinLines(lines);
}
