import { CONTROLS, type Control } from './bindings.js';
import { Switches } from './switches.js';
import { circleOf, TouchPanel } from './touch-panel.js';
import { directionsAt, presses } from './touch-shapes.js';

/** A stick and buttons drawn over the page. Give it to `createDevices` as `touch`, and it plays as the first player. */
export interface TouchControls {
  /** Whether the player is using a finger. It starts true on a phone. A touch sets it, and a key or a new pad clears it. */
  readonly inUse: boolean;
  /**
   * Shows the stick and these buttons, each by the name to print on it: `{ A: 'LP', B: 'LK', II: 'Start' }`. `Start`
   * is a small button apart from the others. Showing the same again changes nothing, so it can be called on each frame.
   */
  show(buttons: Readonly<Record<string, Control>>): void;
  /** Hides the controls, and lets go of all that is held. */
  hide(): void;
  /** Moves on one tick, and returns the controls that are held in it. `devices.read` calls this. */
  read(): ReadonlySet<string>;
  /** Removes the elements and every listener. */
  destroy(): void;
}

interface Finger {
  /** A finger that took the stick keeps it wherever it goes. Any other presses the buttons that it slides over. */
  readonly onStick: boolean;
  held: readonly Control[];
}

/** Makes touch controls that cover `parent`, which must be positioned. They are hidden until `show` is called. */
export function createTouchControls(parent: HTMLElement = document.body): TouchControls {
  const panel = new TouchPanel(parent);
  const switches = new Switches();
  const fingers = new Map<number, Finger>();
  const lifetime = new AbortController();
  const { signal } = lifetime;
  let inUse = matchMedia('(pointer: coarse)').matches;
  let shown: string | undefined;

  function update(): void {
    const held = new Set([...fingers.values()].flatMap((finger) => finger.held));
    for (const control of CONTROLS) {
      if (!held.has(control)) switches.release(control);
      else if (!switches.isDown(control)) switches.press(control);
    }
    panel.light(held);
  }

  function move({ pointerId, clientX, clientY }: PointerEvent): void {
    const finger = fingers.get(pointerId);
    if (!finger) return;
    finger.held = finger.onStick
      ? directionsAt(circleOf(panel.stick), clientX, clientY)
      : [...panel.buttons].flatMap(([control, button]) => (presses(circleOf(button), clientX, clientY) ? control : []));
    update();
  }

  function land(event: PointerEvent): void {
    fingers.set(event.pointerId, { onStick: panel.stick.contains(event.target as Node), held: [] });
    move(event);
  }

  function lift({ pointerId }: PointerEvent): void {
    if (fingers.delete(pointerId)) update();
  }

  function releaseAll(): void {
    fingers.clear();
    update();
  }

  const use = (event: Event): void => {
    inUse = (event as PointerEvent).pointerType === 'touch' || (inUse && event.type === 'pointerdown');
  };
  const refuse = (event: Event): void => event.preventDefault();

  panel.root.addEventListener('pointerdown', land, { signal });
  // Otherwise a long press opens a menu, a double tap zooms, and the tap on pause also clicks what then lies under it.
  for (const type of ['contextmenu', 'touchend']) panel.root.addEventListener(type, refuse, { signal });
  addEventListener('pointermove', move, { signal });
  for (const type of ['pointerup', 'pointercancel'] as const) addEventListener(type, lift, { signal, capture: true });
  for (const type of ['pointerdown', 'keydown', 'gamepadconnected'])
    addEventListener(type, use, { signal, capture: true });
  for (const type of ['blur', 'visibilitychange']) addEventListener(type, releaseAll, { signal });

  return {
    get inUse() {
      return inUse;
    },
    show(buttons) {
      const entries = Object.entries(buttons);
      const key = JSON.stringify(entries);
      if (key === shown) return;
      for (const [name, control] of entries) {
        if (CONTROLS.includes(control)) continue;
        throw new RangeError(`touch.show: "${name}" is on "${control}"; the controls are ${CONTROLS.join(', ')}`);
      }
      shown = key;
      panel.setButtons(entries);
      panel.root.style.display = '';
      // A thumb that still lies on an old button must not press the new one in its place.
      for (const [id, { onStick }] of fingers) if (!onStick) fingers.delete(id);
      update();
    },
    hide() {
      if (shown === undefined) return;
      shown = undefined;
      panel.root.style.display = 'none';
      releaseAll();
    },
    read() {
      switches.advance();
      return switches.shown;
    },
    destroy() {
      lifetime.abort();
      switches.releaseAll();
      panel.root.remove();
    },
  };
}
