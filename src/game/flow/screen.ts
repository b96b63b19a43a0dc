import type { Container } from 'pixi.js';
import type { Control } from 'statedef/devices';
import type { Services } from '../shell/services.js';
import type { Ui } from '../ui/ui.js';
import type { Payloads, ScreenName } from './graph.js';

export type { Services };

/** A built-in screen needs its own payload, and one of yours takes anything. */
type PayloadOf<Name> = Name extends ScreenName
  ? Payloads[Name] extends null
    ? [payload?: null]
    : [payload: Payloads[Name]]
  : [payload?: unknown];

/** All that a screen can use. Whatever it adds goes when it is left. */
export interface Scope {
  /** What lasts from screen to screen. */
  readonly services: Services;
  /** Opens another screen. Going to one that is already behind this one unwinds to it. */
  go<Name extends string>(name: Name, ...payload: PayloadOf<Name>): void;
  /** Returns to the screen before, with the payload and the cursor that it had. */
  back(): void;
  /** Adds a layer to draw on, above those added before. */
  layer(): Ui;
  /** Adds a Pixi object of your own in the same way. */
  add(child: Container): void;
  /** Aborts when the screen is left: free here whatever it loaded. After that, `go` and `back` do nothing. */
  readonly signal: AbortSignal;
  /** Kept for as long as the screen can be come back to. */
  readonly memory: { cursor: number };
}

/** An open screen. Only the one on top ticks and shows. */
export interface Screen {
  /** Called 60 times a second. Read the buttons here. */
  tick(): void;
  /** Called for each displayed frame. Draw all of the screen anew. */
  draw(): void;
  /** The window lost focus, or a pad was unplugged. */
  interrupt?(): void;
  /** The buttons to show beside the touch stick, by name. Without any, the screen is a menu, and is tapped. */
  touchButtons?(): Readonly<Record<string, Control>> | undefined;
}

/** Opens the built-in screen of this name, or one that takes its place. */
export type OpenScreen<Name extends ScreenName> = (scope: Scope, payload: Payloads[Name]) => Screen;

/** Opens a screen of your own, with whatever `scope.go` was given. */
export type OwnScreen<Payload = null> = (scope: Scope, payload: Payload) => Screen;
