import type { Container } from 'pixi.js';
import type { Devices } from 'statedef/devices';
import type { Room } from 'statedef/net';
import type { Preferences } from '../preferences.js';
import type { Buttons } from '../ui/buttons.js';
import type { Display } from '../ui/display.js';
import type { Ui } from '../ui/ui.js';
import type { Visit } from './flow.js';
import type { GRAPH, Payloads, ScreenName } from './graph.js';

/** What lasts from screen to screen. */
export interface Services {
  readonly devices: Devices;
  readonly buttons: Buttons;
  readonly display: Display;
  readonly preferences: Preferences;
  /** The title closes it, as every way out of online play leads there. */
  room?: Room;
}

/** All that a screen can use. Whatever it adds goes when it is left. */
export interface Scope<Name extends ScreenName = ScreenName>
  extends Visit<Payloads, (typeof GRAPH)[Name]['to'][number]> {
  readonly game: Services;
  /** Puts a display object above those added before. */
  add(child: Container): void;
  /** Adds a layer to draw on. */
  layer(): Ui;
}

/** The part of a scope that the same helper can use on any screen. */
export type AnyScope = Omit<Scope, 'go'>;

/** An open screen. Only the one on top ticks and shows. */
export interface Screen {
  tick(): void;
  draw(): void;
  /** The window lost focus, or a pad was unplugged. */
  interrupt?(): void;
}

export type OpenScreen<Name extends ScreenName> = (scope: Scope<Name>, payload: Payloads[Name]) => Screen;
