import type { Texture } from 'pixi.js';
import {
  createDevices,
  createTouchControls,
  type DeviceChange,
  type Devices,
  type TouchControls,
} from 'statedef/devices';
import type { Room, RoomOptions } from 'statedef/net';
import type { CustomScreens } from '../flow/custom.js';
import { type Content, contentOf, type System } from '../play/systems.js';
import type { Menu } from '../ui/menu.js';
import { Buttons, PLAYERS } from './buttons.js';
import { Display } from './display.js';
import { Gestures } from './gestures.js';
import { MissingFiles } from './missing-files.js';
import type { Page } from './page.js';
import { loadPreferences, type Preferences } from './preferences.js';
import { RoomKeeper } from './room-keeper.js';
import { Store } from './storage.js';
import type { Updates } from './updates.js';

/** What the page has prepared for the screens. */
export interface Host {
  readonly systems: readonly System[];
  readonly custom: CustomScreens;
  readonly logo: Texture | undefined;
  readonly page: Page;
  readonly rooms?: boolean;
  readonly lab?: string;
  readonly forMaker?: boolean;
  readonly updates: Updates;
  /** Runs the ticks that a hidden tab owes. */
  catchUp(): void;
}

/** What lasts from screen to screen. */
export interface Services {
  /** The game, in the system that the player has chosen. */
  game: System;
  /** The keys, pads, mouse and touches, as a menu sees them. */
  readonly buttons: Buttons;
  /** What lies behind the screens: a stage or a match, and all sound. */
  readonly display: Display;
  /** What this game remembers in the browser. */
  readonly store: Store;
  /** The devices themselves. The game reads them once for each tick. */
  readonly devices: Devices;
  /** @internal The top screen's menu, which an upright phone repeats under the picture. */
  menu?: Menu | undefined;
  /** @internal */
  readonly touch: TouchControls;
  /** @internal The clipboard, the file dialog, and all else that a browser allows only on a key or a tap. */
  readonly gestures: Gestures;
  /** @internal */
  readonly missingFiles: MissingFiles;
  /** @internal Shows a short sentence over any screen, for a few seconds. */
  announce(text: string): void;
  /** @internal */
  readonly preferences: Preferences;
  /** @internal */
  readonly host: Host;
  /** @internal All that a replay may name. */
  readonly content: Content;
  /** @internal How to reach the rooms, where there are any. */
  readonly online: RoomOptions | undefined;
  /** @internal */
  readonly rooms: RoomKeeper;
  /** @internal The room that the player is in. */
  readonly room: Room | undefined;
}

/** @internal */
export function createServices(
  host: Host,
  onChange: (change: DeviceChange) => void,
  announce: Services['announce'],
): Services {
  const { systems, page, custom, rooms } = host;
  const [main] = systems;
  const { online = rooms, storageKey = main.title } = main;
  const store = new Store(storageKey);
  const preferences = loadPreferences(store);
  const touch = createTouchControls(page.root);
  const devices = createDevices({ players: PLAYERS, touch, onChange });
  const roomOptions = online === true ? {} : online || undefined;
  const missingFiles = new MissingFiles(host, announce);
  return {
    game: systems.find(({ name }) => name === store.read('system')) ?? main,
    buttons: new Buttons(devices, touch),
    display: new Display(main, preferences, missingFiles, custom.hud),
    content: contentOf(systems),
    online: roomOptions,
    get room() {
      return this.rooms.room;
    },
    rooms: new RoomKeeper(roomOptions, store, new Store(storageKey, 'sessionStorage')),
    gestures: new Gestures(() => announce('Press a key or click to go on')),
    ...{ store, devices, touch, preferences, host, announce, missingFiles },
  };
}
