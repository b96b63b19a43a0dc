import type { Character } from './definitions.js';
import { type Format, formats } from './format.js';
import { type HudTheme, hudTheme } from './hud-theme.js';
import type { Stage } from './stage.js';
import {
  callable,
  color,
  expecting,
  flag,
  isRecord,
  listOf,
  made,
  oneOf,
  oneOrMany,
  orType,
  type Rule,
  recordOf,
  shape,
  text,
} from './validate/schema.js';

/** The colours of the menus, each written `#rrggbb`. Words have a dark outline, so their colours must not be dark. */
export interface Theme {
  /** Behind the words, and around the picture. */
  readonly background?: string;
  /** Table rows, and the ground of portraits. */
  readonly panel?: string;
  /** Ordinary words. */
  readonly text?: string;
  /** Words that are not in focus. */
  readonly dim?: string;
  /** The title, headings, values and keys. */
  readonly accent?: string;
  /** The entry that the cursor is on. */
  readonly cursor?: string;
  /** The left side's fighter. */
  readonly left?: string;
  /** The right side's fighter. */
  readonly right?: string;
  /** The colours of the HUD. By default its words and panels follow the menus. */
  readonly hud?: HudTheme;
}

/** One fight of the arcade ladder. */
export interface LadderFight {
  /** One enemy, or two. They need not be in the roster, so a boss can be kept out of the other modes. */
  readonly enemies: readonly Character[];
  /** Default: the enemies' names. */
  readonly title?: string;
  /** How well the CPU plays. Default `normal`. */
  readonly level?: 'easy' | 'normal' | 'hard';
  /** Default: the game's stages in turn. */
  readonly stage?: Stage;
  /** Against two enemies the player gets a partner. With `tag` it waits on the bench; otherwise the CPU plays it. */
  readonly tag?: boolean;
  /** The fights that the winner chooses among. Without any, the run is won. */
  readonly next?: readonly LadderFight[];
}

/** A fight of the arcade ladder, with its defaults filled in. */
export interface Rung extends LadderFight {
  readonly title: string;
  readonly level: 'easy' | 'normal' | 'hard';
  readonly stage: Stage;
  readonly next: readonly Rung[];
}

/** Where a game's rooms are. */
export interface OnlineSettings {
  /** The address of a machine that runs `statedef serve`, such as `https://rooms.example.org`. */
  readonly server: string;
  /** Never connects the players directly, so that neither learns the other's address. */
  readonly relayOnly?: boolean;
}

/** The options of `defineGame` that only its screens read. None of them changes a match. */
export interface Presentation {
  /** The URL of an image that takes the title's place: `new URL('./logo.png', import.meta.url).href`. */
  readonly logo?: string;
  /** The colours of the menus. */
  readonly theme?: Theme;
  /**
   * A line about a fighter, a stage, a move or a system, by its name. Where two fighters have a move of one name,
   * write `'Ninja: Throw'`.
   */
  readonly notes?: Readonly<Record<string, string>>;
  /** A sentence under a fighter's move list, by the fighter's name. */
  readonly tips?: Readonly<Record<string, string>>;
  /**
   * The arcade mode: a list of fights to win in order, or one fight whose `next` makes a tree. By default it is made
   * from the roster. `false` leaves the mode out.
   */
  readonly ladder?: LadderFight | readonly LadderFight[] | false;
  /** What the versus screen offers, the first by default. Default: 1 vs 1, 2 vs 2 and Tag. */
  readonly formats?: readonly Format[];
  /**
   * Further systems that the player can switch to on the title screen. Each is a game with a `name` of its own. Its
   * `modules`, `timings`, `input` and `combat` are its own. It has this game's `buttons`, `rules` and `formats` unless it
   * gives others, adds to this game's `sounds`, `sparks` and `notes`, and takes everything else from this game.
   */
  readonly systems?: readonly { readonly kind: 'game'; readonly name: string }[];
  /**
   * Online play needs a room server. `true` says that `statedef serve` serves the site, and `{ server }` names a server
   * elsewhere. By default the mode shows under `statedef play` and is hidden in a build; `false` always hides it.
   */
  readonly online?: boolean | OnlineSettings;
  /**
   * Loads your own screens and HUD: `() => import('./screens.js')`, where that file's default export is made by
   * `defineScreens`. Only the page calls it, so the file may use Pixi and the DOM.
   */
  readonly screens?: () => Promise<{ readonly default: unknown }>;
  /** What the keys of the stored options, replays and record begin with. Default: the title. */
  readonly storageKey?: string;
}

const MOST_FIGHTS = 200;

/** Below this share of white's brightness, letters run together with their outline. */
const DARKEST_WORDS = 0.25;

const wordColor: Rule = (value, place) => {
  color(value, place);
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(String(value).slice(at, at + 2), 16) / 255);
  if (0.3 * red + 0.59 * green + 0.11 * blue < DARKEST_WORDS) {
    place.error(`${value} is too dark to read, because words have a dark outline; choose a lighter colour`);
  }
};
const url = expecting(
  "a URL, such as new URL('./logo.png', import.meta.url).href",
  (value) => typeof value === 'string' && value !== '',
);
const words = expecting('text', (value) => typeof value === 'string');
const address = expecting('an address such as "https://rooms.example.org"', (value) =>
  /^(http|ws)s?:\/\/[^\s/]/.test(String(value)),
);

const enemies: Rule = (value, place) => {
  listOf(made('defineCharacter', 'fighter'), 1)(value, place);
  if (Array.isArray(value) && value.length > 2) place.error(`has ${value.length} enemies, and the limit is 2`);
};

const ladder: Rule = (value, place) => {
  if (value === false) return;
  // Counting the fights also stops at a `next` that leads in a circle.
  let fights = 0;
  const fight: Rule = (one, at) => {
    if (++fights <= MOST_FIGHTS) shape(fields, ['enemies'])(one, at);
  };
  const level = oneOf(['easy', 'normal', 'hard']);
  const fields = { enemies, title: text, level, stage: made('defineStage', 'stage'), tag: flag, next: listOf(fight) };
  oneOrMany(fight)(value, place);
  if (fights > MOST_FIGHTS) place.error(`has more than ${MOST_FIGHTS} fights`);
  for (const [i, one] of (Array.isArray(value) ? value.slice(0, -1) : []).entries()) {
    if (isRecord(one) && one.next) place.at(i).at('next').error('only the last fight of a list can branch');
  }
};

const GROUNDS = { background: color, panel: color, cursor: color, left: color, right: color };

/** The rule for each key of {@link Presentation}. */
export const PRESENTATION: Record<string, Rule> = {
  logo: url,
  theme: shape({ ...GROUNDS, text: wordColor, dim: wordColor, accent: wordColor, hud: hudTheme }),
  notes: recordOf(words),
  tips: recordOf(words),
  ladder,
  formats,
  systems: listOf(made('defineGame', 'game')),
  online: orType('boolean', shape({ server: address, relayOnly: flag }, ['server'])),
  screens: callable,
  storageKey: text,
} satisfies Record<keyof Presentation, Rule>;
