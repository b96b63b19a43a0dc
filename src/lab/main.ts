import { render } from 'lit-html';
import { type Game, systemsOf } from '../define/game.js';
import { createDevices, startFixedStep } from '../devices/index.js';
import { type Content, contentOf, type Item, listedBy, messageOf, rosterEntries } from './content/content.js';
import { LISTING_EVENT, type Listing } from './content/listing.js';
import { Loader, type Update } from './content/loader.js';
import { keep, kept, restore } from './model/keepsake.js';
import { Lab } from './model/lab.js';
import { Screen } from './stage/screen.js';
import { openReplay } from './ui/actions.js';
import { Address } from './ui/address.js';
import answerStyles from './ui/answers.css?inline';
import comparisonStyles from './ui/comparison.css?inline';
import { Desk, type DeskView } from './ui/desk.js';
import editorStyles from './ui/editor/editor.css?inline';
import editorPanelStyles from './ui/editor/editor-panels.css?inline';
import { focusMain, listenToKeys } from './ui/keys.js';
import layoutStyles from './ui/layout.css?inline';
import { page } from './ui/page.js';
import panelStyles from './ui/panels.css?inline';
import stageStyles from './ui/stage.css?inline';
import { errorList } from './ui/stage-covers.js';
import timeStyles from './ui/time.css?inline';
import { watchTyping } from './ui/typing.js';

const STYLES =
  layoutStyles +
  stageStyles +
  timeStyles +
  comparisonStyles +
  panelStyles +
  answerStyles +
  editorStyles +
  editorPanelStyles;

type Hot = NonNullable<ImportMeta['hot']>;

/** The content of a static build: a game that lists its characters and stages, and where a test finds them. */
interface Built extends Pick<Content, 'gameFile'> {
  readonly game: Game;
  readonly roster?: Readonly<Record<string, Item>>;
}

/** Content comes over Vite's socket, or is built in. */
export type LabOptions = ({ readonly hot: Hot } | Built) & {
  /** A link out of the lab. */
  readonly exit?: string;
};

/** Starts to fetch and parse the modules that importing a listing's characters and stages will ask for. */
function preload({ modules }: Listing, known: Set<string>): void {
  for (const { kind, error, changed = [] } of modules) {
    if (kind === 'game' || error) continue;
    for (const href of changed.filter((one) => !known.has(one))) {
      known.add(href);
      const link = Object.assign(document.createElement('link'), { rel: 'modulepreload', href });
      link.onload = link.onerror = () => link.remove();
      document.head.append(link);
    }
  }
}

function follow(hot: Hot, receive: (update: Update) => void): void {
  // Vite would add a query to a path, and the game's own import of a character would then load it a second time.
  const loader = new Loader((url) => import(/* @vite-ignore */ new URL(url, location.href).href));
  const preloaded = new Set<string>();
  let queue = Promise.resolve();
  hot.on(LISTING_EVENT, (listing: Listing) => {
    preload(listing, preloaded);
    queue = queue
      .then(() => loader.load(listing))
      .then(receive)
      .catch(reportError);
  });
  hot.send(LISTING_EVENT);
}

function updateOf({ game, gameFile, roster = {} }: Built): Update {
  const bundled = rosterEntries(roster);
  const entries = listedBy(game).map((item) => bundled.find((entry) => entry.item === item) ?? { item });
  return { content: contentOf(entries, systemsOf(game), gameFile), errors: [], renamed: new Map(), artVersion: 0 };
}

async function show(lab: Lab, root: HTMLElement, options: LabOptions, view?: DeskView): Promise<void> {
  const desk = new Desk(lab, createDevices(), options.exit, 'hot' in options);
  if (view) desk.view = view;
  const stage = Object.assign(document.createElement('div'), {
    className: 'stage',
    tabIndex: 0,
    ariaLabel: 'The fight',
  });
  render(page(desk, stage), root);
  focusMain(desk, stage);
  watchTyping(root);
  listenToKeys(desk, root, stage);
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    void openReplay(desk, event.dataTransfer?.files[0]);
  });
  const address = new Address(lab);
  addEventListener('blur', () => lab.lookAway());
  addEventListener('pagehide', () => keep(lab, desk.view, () => sessionStorage));

  // Without WebGL the stage says so, and the panels still work.
  const screen = await Screen.create(stage).catch(() => undefined);
  let shownBench = desk.bench;
  const loop = startFixedStep({
    tick() {
      desk.controls = desk.devices.read();
      if (desk.devices.pressed('Start')) lab.transport.togglePause();
      lab.tick(desk.controls);
      desk.bench?.editor.tick(1);
    },
    draw() {
      desk.devices.poll();
      loop.speed = lab.transport.state === 'playing' ? lab.transport.speed : 1;
      desk.refresh();
      address.refresh();
      render(page(desk, stage), root);
      if (shownBench !== desk.bench) focusMain(desk, stage);
      shownBench = desk.bench;
      screen?.draw(lab, desk.overlays);
    },
  });
}

/** Fills the page with the lab. */
export function startLab(options: LabOptions): void {
  // A strict Content-Security-Policy refuses a style element.
  const styles = new CSSStyleSheet();
  styles.replaceSync(STYLES);
  document.adoptedStyleSheets = [styles];
  const root = document.body.appendChild(document.createElement('div'));
  let lab: Lab | undefined;

  function receive(update: Update): void {
    if (lab) lab.receive(update);
    else if (update.content.characters.length === 0) render(errorList(update.errors, 'No character loads yet.'), root);
    else {
      try {
        const before = kept<DeskView>(() => sessionStorage);
        lab = new Lab(update, before.bookmark);
        restore(lab, before);
        void show(lab, root, options, before.view);
      } catch (error) {
        render(errorList([...update.errors, messageOf(error)], 'The match cannot start.'), root);
      }
    }
  }

  if ('hot' in options) follow(options.hot, receive);
  else receive(updateOf(options));
}
