import type { Devices } from '../../devices/index.js';
import type { Lab } from '../model/lab.js';
import type { Overlays } from '../stage/screen.js';

export const TABS = ['Inspector', 'Graph', 'Moves', 'Dummy', 'Keys'] as const;

/** The lab, and how the page shows it. Every panel is a function of this. */
export class Desk {
  tab: (typeof TABS)[number] = 'Inspector';
  /** Gives the side panel most of the window. */
  wide = false;
  /** The id of the actor in the inspector and the graph. */
  actor = 0;
  overlays: Overlays = {
    hit: true,
    hurt: true,
    push: false,
    reversal: true,
    sockets: false,
    walls: false,
    path: false,
    ghost: true,
    inputs: true,
    sound: true,
  };
  /** What the controls held on the last tick of the clock. */
  controls: readonly number[] = [0, 0];
  /** Where copied tests will be saved, from the project's root. */
  testFolder = 'test';
  /** While its dialog is open. */
  test: { readonly code: string; readonly copied: boolean } | undefined;

  constructor(
    readonly lab: Lab,
    readonly devices: Devices,
    /** A link out of the lab. */
    readonly exit: string | undefined,
    /** Whether saved files reach it. In a static build they cannot. */
    readonly isHot: boolean,
  ) {}
}
