import { LIMITS } from '../../define/limits.js';
import type { MatchSetup } from '../../sim/options.js';
import type { Line } from './line.js';
import type { Replay, Start } from './replay.js';
import { homeOf, SETTING_PATHS, SETTINGS } from './settings.js';

const REQUIRED = ['stage', 'team', ...SETTING_PATHS] as const;
const REPEATED = ['team', 'fingerprint', 'start'] as const;
const KEYWORDS = [...REQUIRED, ...REPEATED, 'rules', 'game', 'recorded'] as const;

type Head = Pick<Replay, 'recordedBy' | 'setup' | 'game' | 'fingerprints' | 'starts'>;

function readStart(line: Line, fighters: number): Start {
  const fighter = line.after('fighter').whole(1, fighters) - 1;
  const usual: ('health' | 'meter')[] = [];
  const [health, meter] = (['health', 'meter'] as const).map((field) => {
    const value = line.after(field).whole(0, 1e9);
    if (line.skip('usual')) usual.push(field);
    return value;
  });
  const set = line.list(() => [line.after('variable').name(), line.number()]);
  const variables = set.length > 0 && { variables: Object.fromEntries(set) };
  return { fighter, health, meter, ...variables, ...(usual.length > 0 && { usual }) };
}

function readMember(line: Line): MatchSetup['teams'][number][number] {
  return {
    character: line.name(),
    outfit: line.after('outfit').name(),
    ...(line.skip('form') && { form: line.name() }),
    ...(line.skip('style') && { style: line.name() }),
  };
}

/** Reads the lines before the first inputs. Returns them with the line that follows. */
export function parseHead(nextLine: () => Line): [Head, Line] {
  const teams: MatchSetup['teams'][number][] = [];
  const setup: Record<string, unknown> = { teams, input: {}, combat: {} };
  const fingerprints: [string, string][] = [];
  const starts: Start[] = [];
  const named: { game?: string; recordedBy?: string } = {};
  const seen = new Set<string>();
  let line = nextLine();
  for (; !/^(\d|end$)/i.test(line.next); line = nextLine()) {
    const keyword = line.oneOf(KEYWORDS, 'a setting or a number of ticks');
    if (seen.has(keyword) && !REPEATED.some((other) => other === keyword)) line.fail(`${keyword} is given twice`);
    seen.add(keyword);
    if (keyword === 'stage') setup.stage = line.name();
    else if (keyword === 'game') named.game = line.name();
    else if (keyword === 'recorded') named.recordedBy = line.after('by').name().toLowerCase();
    else if (keyword === 'team') {
      teams.push(line.list(() => readMember(line)));
      if (teams.length > LIMITS.teams || teams.flat().length > LIMITS.fighters) {
        line.fail(`the limit is ${LIMITS.teams} teams and ${LIMITS.fighters} fighters`);
      }
    } else if (keyword === 'rules') {
      setup.rules = { name: line.name(), settings: Object.fromEntries(line.list(() => [line.name(), line.number()])) };
    } else if (keyword === 'fingerprint') {
      const label = line.name();
      if (!/^[\da-f]{8}$/i.test(line.next)) line.expected('eight hexadecimal digits');
      fingerprints.push([label, line.take().toLowerCase()]);
    } else if (keyword === 'start') starts.push(readStart(line, teams.flat().length));
    else {
      const [home, key] = homeOf(setup, keyword);
      const kind = SETTINGS[keyword];
      if (kind === 'numbers') home[key] = line.list(() => line.number());
      else home[key] = kind === 'number' ? line.number() : line.oneOf(kind);
    }
    line.end();
  }
  for (const keyword of REQUIRED) if (!seen.has(keyword)) line.fail(`there is no "${keyword}" line before this one`);
  return [
    { setup: setup as unknown as MatchSetup, ...named, fingerprints: Object.fromEntries(fingerprints), starts },
    line,
  ];
}
