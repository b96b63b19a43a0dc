import { Container } from 'pixi.js';
import { createDevices } from 'statedef/devices';
import { Flow, type Node } from './flow/flow.js';
import { GRAPH, type Payloads, type ScreenName } from './flow/graph.js';
import type { Screen, Services } from './flow/screen.js';
import { loadPreferences } from './preferences.js';
import { SCREENS } from './screens/index.js';
import { Buttons, PLAYERS } from './ui/buttons.js';
import { Display } from './ui/display.js';
import { Color, HEIGHT, Ui, WIDTH } from './ui/ui.js';

const FADE_TICKS = 10;
const NOTICE_TICKS = 150;

const isOverlay = (name: ScreenName): boolean => (GRAPH[name] as Node<ScreenName>).kind === 'overlay';

interface Shown extends Screen {
  readonly container: Container;
}

/** Ties the devices, the display and the screens together. */
export class Game {
  readonly services: Services;
  readonly flow: Flow<Payloads, Shown>;
  private readonly screens = new Container({ label: 'screens' });
  private readonly front = new Ui();
  private fade = 0;
  private notice = { text: '', ticks: 0 };

  constructor(stage: Container) {
    const devices = createDevices({
      players: PLAYERS,
      onChange: ({ type, player }) => {
        if (type !== 'remapped') this.notice = { text: `Player ${player + 1}'s pad ${type}`, ticks: NOTICE_TICKS };
        if (type === 'disconnected') this.flow.screen.interrupt?.();
      },
    });
    const preferences = loadPreferences();
    const display = new Display(preferences);
    this.services = { devices, preferences, display, buttons: new Buttons(devices) };
    stage.addChild(display.view.container, this.screens, this.front);

    this.flow = new Flow<Payloads, Shown>(GRAPH, (name, payload, visit) => {
      const container = this.screens.addChild(new Container({ label: name }));
      const layers: Ui[] = [];
      const screen = SCREENS[name](
        {
          ...visit,
          game: this.services,
          add: (child) => container.addChild(child),
          layer: () => container.addChild(layers[layers.push(new Ui()) - 1]),
        },
        payload,
      );
      visit.signal.addEventListener('abort', () => container.destroy({ children: true }));
      if (!isOverlay(name)) this.fade = FADE_TICKS;
      const draw = (): void => {
        screen.draw();
        for (const layer of layers) layer.finish();
      };
      return { ...screen, container, draw };
    });
    this.flow.enter('title', null);
  }

  tick(): void {
    this.services.buttons.read();
    this.services.display.tick();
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
    this.services.display.draw(isOverlay(this.flow.name));
    front.rect(0, 0, WIDTH, HEIGHT, Color.ink, this.fade / FADE_TICKS);
    if (notice.ticks > 0) {
      front.slab(150, 48, 180, 14, Color.ink, 0.9);
      front.text(notice.text, WIDTH / 2, 52, { align: 'center' });
    }
    front.finish();
  }
}
