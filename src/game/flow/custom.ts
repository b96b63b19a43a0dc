import type { Game } from 'statedef';
import type { Hud } from 'statedef/pixi';
import { callable, expecting, insist, listOf, recordOf, shape } from '../../define/validate/schema.js';
import { SCREENS } from '../screens/index.js';
import type { Row } from '../ui/menu.js';
import type { GraphNode } from './flow.js';
import { GRAPH, type ScreenName } from './graph.js';
import type { OpenScreen, OwnScreen, Scope } from './screen.js';

/** What a game adds to the built-in screens, or puts in their place. */
export interface CustomScreens {
  /** By name. One with the name of a built-in screen replaces it, and gets its payload. */
  readonly screens?: { readonly [Name in ScreenName]?: OpenScreen<Name> } & Readonly<Record<string, OwnScreen<never>>>;
  /** The new screens that leave the one below them open and still, as the pause menu does. */
  readonly overlays?: readonly string[];
  /** Gets the entries of the title's menu, and returns those to show. */
  readonly menu?: (entries: readonly Row[], scope: Scope) => readonly Row[];
  /** Makes the HUD that replaces the built-in one. */
  readonly hud?: () => Hud;
}

/**
 * Declares your own screens and HUD. Make it the default export of the file that the game's `screens` option imports.
 *
 * @example
 * export default defineScreens({
 *   screens: { credits },
 *   menu: (entries, scope) => [...entries, { label: 'Credits', choose: () => scope.go('credits') }],
 * });
 */
export function defineScreens(custom: CustomScreens): CustomScreens {
  // The screens may be all the exports of a module, which is no plain object.
  const screens = Object.fromEntries(Object.entries(custom.screens ?? {}));
  const overlay = expecting('the name of one of your screens', (name) => Object.hasOwn(screens, String(name)));
  const fields = { screens: recordOf(callable), overlays: listOf(overlay), menu: callable, hud: callable };
  insist(shape(fields), { ...custom, screens }, 'defineScreens');
  return custom;
}

/** @internal */
export async function loadCustomScreens(game: Game): Promise<CustomScreens> {
  if (!game.screens) return {};
  const custom = (await game.screens())?.default;
  if (typeof custom === 'object' && custom !== null) return defineScreens(custom);
  throw new TypeError('The file that the option "screens" imports must have: export default defineScreens({ … }).');
}

/** @internal Every screen with its place in the graph. A game's own may go anywhere, and be reached from anywhere. */
export function screensOf({ screens = {}, overlays = [] }: CustomScreens) {
  const all: Record<string, OwnScreen<never>> = { ...SCREENS, ...screens };
  const added = Object.keys(screens).filter((name) => !Object.hasOwn(GRAPH, name));
  const nodes = Object.entries(all).map(([name, open]): [string, GraphNode<string> & { open: OwnScreen<never> }] => {
    const usual: GraphNode<string> | undefined = added.includes(name) ? undefined : GRAPH[name as ScreenName];
    // The title offers the game's own entries too.
    const isFree = !usual || name === 'title' || Object.hasOwn(screens, name);
    const to = isFree ? Object.keys(all) : [...usual.to, ...added];
    return [name, { open, to, kind: overlays.includes(name) ? 'overlay' : usual?.kind }];
  });
  return Object.fromEntries(nodes);
}
