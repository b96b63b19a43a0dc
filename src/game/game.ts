import { type Application, Container } from 'pixi.js';
import { createDevices } from 'statedef/devices';
import { Flow, type GraphNode, type Visit } from './flow/flow.js';
import { GRAPH, type Payloads, type ScreenName } from './flow/graph.js';
import type { Screen, Services } from './flow/screen.js';
import { loadPreferences } from './preferences.js';
import { SCREENS } from './screens/index.js';
import { Buttons, PLAYERS } from './ui/buttons.js';
import { Display } from './ui/display.js';
import { Pointer } from './ui/pointer.js';
import { Color, HEIGHT, Ui, WIDTH } from './ui/ui.js';

const FADE_TICKS = 10;
const NOTICE_TICKS = 150;

const isOverlay = (name: ScreenName): boolean => (GRAPH[name] as GraphNode<ScreenName>).kind === 'overlay';

interface Shown extends Screen {
  readonly container: Container;
  readonly layers: readonly Ui[];
}

/** Ties the devices, the display and the screens together. */
export class Game {
  readonly services: Services;
  readonly flow: Flow<Payloads, Shown>;
  private readonly screens = new Container({ label: 'screens' });
  private readonly front = new Ui();
  private readonly pointer: Pointer;
  private fade = 0;
  private notice = { text: '', ticks: 0 };

  constructor({ stage, canvas }: Application) {
    this.pointer = new Pointer(canvas);
    const devices = createDevices({
      players: PLAYERS,
      onChange: ({ type, player }) => {
        if (type !== 'remapped') this.announce(`Player ${player + 1}'s pad ${type}`);
        if (type === 'disconnected') this.flow.screen.interrupt?.();
      },
    });
    const preferences = loadPreferences();
    const display = new Display(preferences);
    this.services = { devices, preferences, display, buttons: new Buttons(devices) };
    stage.addChild(display.view.container, this.screens, this.front);

    this.flow = new Flow<Payloads, Shown>(GRAPH, (name, payload, visit) => this.open(name, payload, visit));
    this.flow.enter('title', null);
  }

  tick(): void {
    const { buttons, display } = this.services;
    const clicked = this.pointer.read(this.flow.screen.layers.flatMap(({ areas }) => areas));
    if (clicked === 'nothing') this.announce(`Use ${buttons.stickLabel()} and ${buttons.label('confirm')}, or a pad`);
    else if (clicked) this.notice.ticks = 0;
    buttons.read(clicked === 'nothing' ? undefined : clicked);
    display.tick();
    if (this.fade > 0) this.fade--;
    if (this.notice.ticks > 0) this.notice.ticks--;
    this.flow.screen.tick();
  }

  draw(): void {
    const { front, notice } = this;
    const { screen } = this.flow;
    this.services.devices.poll();
    for (const child of this.screens.children) child.visible = child === screen.container;
    screen.draw();
    for (const layer of screen.layers) layer.finish();
    this.services.display.draw(isOverlay(this.flow.name));
    front.rect(0, 0, WIDTH, HEIGHT, Color.ink, this.fade / FADE_TICKS);
    if (notice.ticks > 0) {
      const width = front.text(notice.text, WIDTH / 2, 232, { align: 'center' }).width + 24;
      front.panel((WIDTH - width) / 2, 228, width, 15, Color.gold);
    }
    front.finish();
  }

  private announce(text: string): void {
    this.notice = { text, ticks: NOTICE_TICKS };
  }

  private open<Name extends ScreenName>(
    name: Name,
    payload: Payloads[Name],
    visit: Visit<Payloads, ScreenName>,
  ): Shown {
    const container = this.screens.addChild(new Container({ label: name }));
    const layers: Ui[] = [];
    const layer = (): Ui => {
      const ui = container.addChild(new Ui());
      layers.push(ui);
      return ui;
    };
    const add = (child: Container): void => void container.addChild(child);
    const screen = SCREENS[name]({ ...visit, game: this.services, add, layer }, payload);
    visit.signal.addEventListener('abort', () => container.destroy({ children: true }));
    if (!isOverlay(name)) this.fade = FADE_TICKS;
    return { ...screen, container, layers };
  }
}
