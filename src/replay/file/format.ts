import { Input } from '../../input/bits.js';
import { CHECKED_FIELDS, REPLAY_LIMITS, REPLAY_VERSION, type Replay, ReplayError } from './replay.js';
import { homeOf, SETTING_PATHS } from './settings.js';

const quote = (name: string): string => JSON.stringify(name);

function nameInput(word: number): string {
  const held = Object.entries(Input).filter(([, bit]) => word & bit);
  return held.map(([name]) => name).join('+') || '-';
}

function headLines({ setup, game, fingerprints, starts }: Replay): string[] {
  const { stage, teams, rules } = setup;
  const ruleSettings = Object.entries(rules?.settings ?? {}).map(([name, value]) => ` ${quote(name)} ${value}`);
  return [
    `statedef replay ${REPLAY_VERSION}`,
    ...(game === undefined ? [] : [`game ${quote(game)}`]),
    `stage ${quote(stage)}`,
    ...teams.map(
      (team) => `team ${team.map((one) => `${quote(one.character)} outfit ${quote(one.outfit)}`).join(' ')}`,
    ),
    ...(rules ? [`rules ${quote(rules.name)}${ruleSettings.join('')}`] : []),
    ...SETTING_PATHS.map((path) => {
      const [home, key] = homeOf(setup, path);
      return [path, home[key]].flat().join(' ');
    }),
    ...Object.entries(fingerprints).map(([label, hash]) => `fingerprint ${quote(label)} ${hash}`),
    ...starts.map(({ fighter, health, meter }) => `start fighter ${fighter + 1} health ${health} meter ${meter}`),
    '',
  ];
}

/** A replay as the text of a `.replay` file. */
export function formatReplay(replay: Replay): string {
  const { ticks, inputs, checkpoints } = replay;
  const lines = headLines(replay);
  const names: string[] = [];
  for (let tick = 1, written = 0, next = 0; tick <= ticks; tick++) {
    const goesOn = tick < ticks && inputs.every((words) => words[tick] === words[tick - 1]);
    if (goesOn && checkpoints[next]?.tick !== tick) continue;
    const held = inputs.map((words) => (names[words[tick - 1]] ??= nameInput(words[tick - 1])));
    lines.push(`${tick - written} ${held.join(' ')}`);
    written = tick;
    while (checkpoints[next]?.tick === tick) {
      const point = checkpoints[next++];
      const fields = CHECKED_FIELDS.map((field) => `${field} ${point[field]}`);
      lines.push(`check ${tick} fighter ${point.fighter + 1} ${fields.join(' ')}`);
    }
  }
  const text = `${lines.join('\n')}\nend after ${ticks} ticks\n`;
  if (text.length > REPLAY_LIMITS.bytes) throw new ReplayError('the replay would be larger than the limit of 16 MB');
  return text;
}
