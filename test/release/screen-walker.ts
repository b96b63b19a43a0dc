/** Runs in the built game's page. It stops the clock, and leaves a `walker` who plays by keys, taps and a pad. */
export function sitDownToWalk(seed) {
  const generator = (state) => () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const random = generator(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const { flow, services } = game;
  const { canvas } = app;
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
  const pad = { id: 'Pad', index: 0, connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons };
  navigator.getGamepads = () => [pad];
  loop.stop();
  loop.paused = true;
  // Matches are seeded from these two.
  Math.random = generator(seed + 1);
  Date.now = () => 1_700_000_000_000;
  // Training, a reload and a download are chosen like any row, but the page stays.
  navigation.addEventListener('navigate', (event) => event.destination.sameDocument || event.preventDefault());

  let way = [];
  const within = (node) => (!node.visible ? [] : typeof node.text === 'string' ? node : node.children.flatMap(within));
  const textOf = (words) => within(flow.screen.container).find(({ text }) => words.includes(text));
  const areas = () => flow.screen.layers.flatMap((layer) => layer.areas);

  /** No tick passes while art or a room is on its way, so a slow machine takes the same way. */
  async function run(ticks) {
    for (let i = 0; i < ticks; i++) {
      game.tick();
      if (way.at(-1) !== flow.name) way.push(flow.name);
      if (!services.display.ready) break;
    }
    await undefined;
    for (game.draw(); !services.display.ready || textOf(['Connecting']); game.draw()) {
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
  }

  async function hold(set) {
    for (const isDown of [true, false]) {
      set(isDown);
      await run(1);
    }
  }

  /** It goes where the focus is, as a real one does: a room's code is typed into a field. */
  const key = (code) =>
    hold((isDown) => {
      const event = new KeyboardEvent(isDown ? 'keydown' : 'keyup', { code, key: code, bubbles: true });
      document.activeElement.dispatchEvent(event);
    });
  const press = (index) => hold((pressed) => Object.assign(buttons[index], { pressed, value: Number(pressed) }));

  function tap({ x, y, width, height }, pointerType) {
    const box = canvas.getBoundingClientRect();
    const scale = box.width / 480;
    const [clientX, clientY] = [box.x + (x + width / 2) * scale, box.y + (y + height / 2) * scale];
    for (const type of ['pointermove', 'pointerdown', 'pointerup', 'click'])
      canvas.dispatchEvent(new PointerEvent(type, { clientX, clientY, pointerType, bubbles: true }));
    return run(1);
  }

  const anywhere = () => ({ x: random() * 480, y: random() * 270, width: 0, height: 0 });
  const KEYS = 'Enter Enter Enter Enter Escape KeyW KeyA KeyS KeyD KeyR KeyI KeyI ArrowDown ArrowLeft'.split(' ');
  const actions = [
    () => key(pick(KEYS)),
    () => press(pick([0, 0, 0, 0, 1, 2, 8, 9, 12, 13, 14, 15])),
    () => tap(pick([...areas(), anywhere()]), pick(['touch', 'mouse'])),
  ];

  /** Random presses would take minutes to end a fight. */
  function endFight(loser) {
    const { match } = services.display;
    while (flow.name === 'fight') {
      for (const one of match.fighters) if (one.team === loser && match.round.phase === 'fight') one.damage(9999);
      game.tick();
    }
    return run(1);
  }

  /** By what the screen shows, since the walk may have given any key another meaning. */
  async function stepTowardsTitle() {
    await run(45);
    if (flow.name === 'title') return;
    if (flow.name === 'fight') return dispatchEvent(new Event('blur'));
    const exit =
      textOf(['Quit to title', 'End the run', ...(flow.name === 'pause' ? ['Give up'] : [])])?.getBounds() ??
      areas().findLast((area) => area.press === 'back');
    await (exit ? tap(exit, 'mouse') : key('Escape'));
    if (!exit && ['gameOver', 'ending'].includes(flow.name)) await tap(areas().at(-1), 'mouse');
  }

  /** A step is words to click, `Escape`, or a screen to reach by confirming, such as `>fight`. Fights on the way are lost. */
  async function follow(step) {
    await run(32);
    if (step === 'Escape') return key(step);
    if (!step.startsWith('>')) {
      if (!textOf([step])) throw new Error(`"${step}" is not shown after: ${way.join(' ')}`);
      return tap(textOf([step]).getBounds(), 'mouse');
    }
    for (let i = 0; i < 30 && flow.name !== step.slice(1); i++) {
      await (flow.name === 'fight' ? endFight(1) : key(flow.name === 'select' && i % 2 ? 'KeyI' : 'Enter'));
      await run(32);
    }
  }

  window.walker = {
    /** Follows an opening from the title, takes random steps, and then tries to get back. Returns the screens on the way. */
    async walk({ opening, steps, isUpdated }) {
      way = [];
      for (const player of services.buttons.present()) services.devices.reset(player);
      for (const step of opening) await follow(step);
      for (let step = 0; step < steps; step++) {
        if (isUpdated && step === steps >> 1)
          Object.assign(services.host.updates, { isOutdated: true, isUrgent: true });
        await (flow.name === 'fight' && random() < 0.25 ? endFight(pick([1, 2])) : pick(actions)());
        if (random() < 0.3) await run(32);
      }
      Object.assign(services.host.updates, { isOutdated: false, isUrgent: false });
      for (let step = 0; step < 30 && flow.name !== 'title'; step++) await stepTowardsTitle();
      await run(1);
      return way;
    },
  };
}
