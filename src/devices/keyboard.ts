import { Switches } from './switches.js';

export interface KeyboardHooks {
  /** A key went down. Returning true takes it for remapping, so that it presses nothing. */
  intercept(code: string): boolean;
  /** A key is about to be pressed. Returns whether anyone has it bound. */
  use(code: string): boolean;
}

const MODIFIER = /^(Control|Alt|Meta)/;

function isTyping(event: Event): boolean {
  const element = (event.composedPath()[0] ?? event.target) as Partial<HTMLInputElement> | null;
  if (element?.tagName === 'INPUT') return !/^(button|checkbox|radio|submit)$/.test(element.type ?? '');
  return element?.isContentEditable === true || element?.tagName === 'TEXTAREA' || element?.tagName === 'SELECT';
}

/** Follows the keys of a window by their physical position, until the signal aborts. */
export function listenToKeyboard(target: EventTarget, hooks: KeyboardHooks, signal: AbortSignal): Switches {
  const keys = new Switches();
  const swallowed = new Set<string>();

  function isShortcut(event: KeyboardEvent): boolean {
    if (MODIFIER.test(event.code)) return false;
    // A modifier that is bound to a control is a button like any other.
    const unbound = (name: string): boolean => !keys.isDown(`${name}Left`) && !keys.isDown(`${name}Right`);
    return event.metaKey || (event.ctrlKey && unbound('Control')) || (event.altKey && unbound('Alt'));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { code } = event;
    if (!code || isTyping(event) || isShortcut(event)) return;
    if (!event.repeat) {
      swallowed.delete(code);
      if (hooks.intercept(code)) swallowed.add(code);
    }
    if (swallowed.has(code)) event.preventDefault();
    else if (hooks.use(code)) {
      event.preventDefault();
      if (!keys.isDown(code)) keys.press(code);
    }
  }

  function onKeyUp(event: KeyboardEvent): void {
    // macOS sends no keyup for a key that is let go while Command is held.
    if (event.code?.startsWith('Meta')) keys.releaseAll();
    else keys.release(event.code);
  }

  target.addEventListener('keydown', (event) => onKeyDown(event as KeyboardEvent), { signal });
  // Captured, so that an element that stops the event cannot leave a key stuck.
  target.addEventListener('keyup', (event) => onKeyUp(event as KeyboardEvent), { signal, capture: true });
  // After each of these, the keyup goes somewhere else.
  for (const type of ['blur', 'visibilitychange', 'contextmenu']) {
    target.addEventListener(type, () => keys.releaseAll(), { signal });
  }
  return keys;
}
