/** A page of the reference. */
export interface Topic {
  /** The file's name, without `.md`. */
  readonly page: string;
  readonly title: string;
  readonly about: string;
  /** The entry point that it covers. */
  readonly entry: string;
  /** The core has several pages. A declaration goes to the first whose pattern matches its file below `src/`. */
  readonly files?: RegExp;
}

const core = (page: string, title: string, about: string, files?: RegExp): Topic => ({
  page,
  title,
  about,
  files,
  entry: 'statedef',
});
const entry = (page: string, about: string): Topic => ({
  page,
  title: `statedef/${page}`,
  about,
  entry: `statedef/${page}`,
});

/** In reading order. An entry point that is missing here stops the generator. */
export const TOPICS: readonly Topic[] = [
  core(
    'definitions',
    'Characters and stages',
    'Characters, projectiles, objects and stages, with their art and sound.',
  ),
  core(
    'states',
    'States and modules',
    'States, groups, commands, components, add-ons, variables and modules.',
    /^(define\/(state|addon|components|target|timeline|variable|cost|base-ids|graph|hint|gauge|module)|kit\/addons)\b/,
  ),
  core('self', 'Hooks and self', 'What a hook can read and do.', /^define\/(self|actor|vocabulary)\b/),
  core('combat', 'Combat', 'Attacks, throws, defences and hits.', /^define\/(combat|hit|attack|result)/),
  core(
    'game-definition',
    'The game definition',
    'A game with its buttons, rules, settings and presentation.',
    /^(define\/(game|presentation|settings)|kit\/(game|round-rules|standings)|input)\b/,
  ),
  core('match', 'Matches', 'Running a match: options, events, snapshots and the CPU.', /^(sim|define\/events|cpu)\b/),
  core('scene', 'Scenes', 'What a match looks like, as plain data for a renderer.', /^scene\//),
  core('replays', 'Replays', 'Recording, storing and playing replays.', /^replay\//),
  entry('mechanics', 'Ready-made system mechanics, each a module.'),
  entry('vitest', 'Playing input scripts in tests, and the matchers for their traces.'),
  entry('game', 'The screens of a whole game.'),
  entry('pixi', 'Drawing and sound with Pixi 8.'),
  entry('pixi7', 'Drawing with Pixi 7.'),
  entry('devices', 'Keyboard, pads, touch and the fixed-step loop.'),
  entry('net', 'Rooms and rollback sessions.'),
  entry('server', 'The room server.'),
  entry('roster', 'The bundled characters and stages.'),
];

export function topicOf(entryPoint: string, file: string): Topic {
  const topics = TOPICS.filter((topic) => topic.entry === entryPoint);
  if (topics.length === 0) throw new Error(`${entryPoint} has no page: add one to tools/docs/topics.ts`);
  return topics.find(({ files }) => files?.test(file)) ?? topics[0];
}
