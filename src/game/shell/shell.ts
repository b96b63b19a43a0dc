import { type Application, Container } from 'pixi.js';
import type { DeviceChange } from 'statedef/devices';
import { screensOf } from '../flow/custom.js';
import { Flow, type Visit } from '../flow/flow.js';
import type { Scope, Screen } from '../flow/screen.js';
import { type Palette, paletteOf } from '../ui/colors.js';
import { HEIGHT, Ui, WIDTH } from '../ui/ui.js';
import { DEAF_TICKS } from './buttons.js';
import { Pointer } from './pointer.js';
import { createServices, type Host, type Services } from './services.js';
import { TouchMenu } from './touch-menu.js';

const FADE_TICKS = 10;
/** A notice stays for this long, and longer for each of its letters. */
const NOTICE_TICKS = { least: 90, perLetter: 3 };
/** The screens that are of no use once the other player is missing. */
const PICKING = ['select', 'stage'];
/** The screens that must keep ticking, or that have a field of the page over them. */
const UNCOVERED = ['lobby', 'roomCode', 'waiting', 'onlineFight'];
/** An upright phone shows a screen too small to tap well, and has room for these where it is no plain menu. */
const MENU_BUTTONS = { Back: 'Back', OK: 'LP' } as const;

type AnyPayloads = Record<string, unknown>;

interface Shown {
  readonly screen: Screen;
  readonly container: Container;
  readonly layers: readonly Ui[];
}

/** Ties the devices, the display and the screens together. */
export class Shell {
  readonly services: Services;
  readonly flow: Flow<AnyPayloads, Shown>;
  private readonly screens: ReturnType<typeof screensOf>;
  private readonly stack = new Container({ label: 'screens' });
  private readonly palette: Palette;
  private readonly front: Ui;
  private readonly pointer: Pointer;
  private readonly touchMenu: TouchMenu;
  private fade = 0;
  /** Ticks since the last screen opened. */
  private age = 0;
  private hasStarted = false;
  private hasOfferedUpdate = false;
  private notice = { text: '', ticks: 0 };

  constructor({ stage, canvas }: Application, host: Host) {
    this.pointer = new Pointer(canvas);
    const onChange = ({ type, player }: DeviceChange): void => {
      if (type !== 'remapped') this.announce(`Player ${player + 1}'s pad ${type}`);
      if (type === 'disconnected') this.interrupt();
    };
    this.services = createServices(host, onChange, (text) => this.announce(text));
    this.palette = paletteOf(this.services.game.theme);
    this.front = new Ui(this.palette);
    this.touchMenu = new TouchMenu(host.page.picture, this.palette, (area) => this.pointer.press(area));
    stage.addChild(this.services.display.view.container, this.stack, this.front);

    this.screens = screensOf(host.custom);
    this.flow = new Flow<AnyPayloads, Shown>(this.screens, (name, payload, visit) => this.open(name, payload, visit));
    this.flow.enter('title', null);
    this.hasStarted = true;
  }

  tick(): void {
    const { buttons, display, gestures, touch } = this.services;
    gestures.reset();
    const clicked = this.pointer.read(
      this.flow.screen.layers.flatMap(({ areas }) => areas),
      touch.inUse,
    );
    if (clicked) this.notice.ticks = 0;
    if (clicked === 'nothing' && !touch.inUse) {
      this.announce(`Use ${buttons.stickLabel()} and ${buttons.label('confirm')}, or a pad`);
    }
    buttons.read(typeof clicked === 'string' && clicked !== 'nothing' ? clicked : undefined);
    if (typeof clicked === 'function') clicked();
    display.tick();
    if (this.fade > 0) this.fade--;
    if (this.notice.ticks > 0) this.notice.ticks--;
    // A menu names itself again as it ticks, which it may not do at first.
    if (++this.age > DEAF_TICKS) this.services.menu = undefined;
    this.flow.screen.screen.tick();
    this.followRoom();
    this.offerUpdate();
  }

  draw(): void {
    const { front } = this;
    const { devices, display } = this.services;
    // First, as a pad that has gone opens the pause menu.
    devices.poll();
    const { screen, container, layers } = this.flow.screen;
    for (const child of this.stack.children) child.visible = child === container;
    screen.draw();
    for (const layer of layers) layer.finish();
    display.draw(this.isOverlay(this.flow.name));
    this.showTouchControls(screen);
    front.shade(this.fade / FADE_TICKS);
    const notice = this.lacksKeys()
      ? 'Click here to play with the keyboard'
      : this.notice.ticks > 0 && this.notice.text;
    if (notice) {
      const width = front.text(notice, WIDTH / 2, HEIGHT - 38, { align: 'center', maxWidth: WIDTH - 32 }) + 24;
      front.panel((WIDTH - width) / 2, HEIGHT - 42, width, 15, 'accent');
    }
    front.finish();
  }

  interrupt(): void {
    this.flow.screen.screen.interrupt?.();
  }

  /** A hidden tab is not drawn, so what it shows must be paused and silenced at once. */
  setHidden(isHidden: boolean): void {
    if (isHidden) this.interrupt();
    this.services.display.mute(isHidden);
  }

  destroy(): void {
    const { rooms, devices, touch } = this.services;
    this.flow.closeAll();
    rooms.leave();
    devices.destroy();
    touch.destroy();
  }

  private showTouchControls(screen: Screen): void {
    const { touch, host, menu } = this.services;
    const own = touch.inUse && screen.touchButtons?.();
    const hasRoom = touch.inUse && !own && host.page.isUpright;
    const buttons = own || (hasRoom && !menu && MENU_BUTTONS);
    host.page.makeRoomForTouch(touch.inUse);
    this.touchMenu.show(hasRoom ? menu : undefined, this.flow.name !== 'title');
    if (buttons) touch.show(buttons);
    else touch.hide();
  }

  private isOverlay(name: string): boolean {
    return this.screens[name].kind === 'overlay';
  }

  private announce(text: string): void {
    this.notice = { text, ticks: NOTICE_TICKS.least + NOTICE_TICKS.perLetter * text.length };
  }

  /** A frame gets no keys until it has been clicked. */
  private lacksKeys(): boolean {
    const { host, touch } = this.services;
    return host.page.isFramed && !touch.inUse && !document.hasFocus();
  }

  /** Every way out of online play leads to the title, also to one that replaces ours. */
  private returnToTitle(): void {
    this.services.rooms.leave();
    void this.services.host.updates.check();
  }

  /** Here, so that it also holds for a game's own select screen. */
  private followRoom(): void {
    const { room } = this.services;
    if (!room || room.status === 'ready' || !PICKING.includes(this.flow.name)) return;
    this.flow.enter('lobby', { room, notice: room.away ? undefined : 'The other player left.' });
  }

  /** A new version waits for the title, unless the old one has begun to fail. */
  private offerUpdate(): void {
    const { updates } = this.services.host;
    const { name } = this.flow;
    if (!updates.isOutdated || this.isOverlay(name) || UNCOVERED.includes(name)) return;
    if (!updates.isUrgent && (name !== 'title' || this.hasOfferedUpdate)) return;
    updates.isUrgent = false;
    this.hasOfferedUpdate = true;
    this.flow.enter('newVersion', null);
  }

  private open(name: string, payload: unknown, visit: Visit<AnyPayloads, string>): Shown {
    if (name === 'title' && this.hasStarted) this.returnToTitle();
    this.services.gestures.reset();
    this.services.gestures.cancel();
    this.services.menu = undefined;
    this.age = 0;
    const container = this.stack.addChild(new Container({ label: name }));
    const layers: Ui[] = [];
    const scope: Scope = {
      ...visit,
      go: (to, ...[next]) => visit.go(to, next ?? null),
      services: this.services,
      add: (child) => void container.addChild(child),
      layer() {
        const ui = container.addChild(new Ui(palette));
        layers.push(ui);
        return ui;
      },
    };
    const { palette } = this;
    const screen = this.screens[name].open(scope, payload as never);
    if (typeof screen?.tick !== 'function' || typeof screen.draw !== 'function') {
      throw new TypeError(`The screen "${name}" must return { tick, draw }.`);
    }
    visit.signal.addEventListener('abort', () => {
      container.destroy({ children: true });
      this.services.menu = undefined;
    });
    if (!this.isOverlay(name)) this.fade = FADE_TICKS;
    return { screen, container, layers };
  }
}
