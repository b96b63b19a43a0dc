/** The events inside which every browser lets a page copy, open a file dialog or fill the screen. */
const GESTURES = ['keydown', 'click', 'touchend'] as const;

/** Works where `navigator.clipboard` does not: on plain HTTP, and in a frame without the permission. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  // Below 16 pixels, an iPhone would zoom in on it.
  field.style.cssText = 'position:fixed;top:0;left:0;opacity:0;font-size:16px';
  (document.fullscreenElement ?? document.body).append(field);
  field.select();
  field.setSelectionRange(0, text.length);
  const isCopied = document.execCommand('copy');
  field.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return isCopied;
}

/**
 * Screens read their buttons in the frame loop, but Safari allows some actions only inside the event of a key or a tap.
 * So while a menu is shown, such an event runs its tick at once.
 */
export class Gestures {
  private isExpected = false;
  private fingers = 0;
  private postponed: (() => void) | undefined;
  private readonly picker = Object.assign(document.createElement('input'), { type: 'file' });

  /** `ask` tells the player that a pad's button will not do. */
  constructor(private readonly ask: () => void) {}

  /** Call after the devices have begun to listen, so that the tick sees the press. */
  listen(tickNow: () => void, signal: AbortSignal): void {
    const count = ({ touches }: TouchEvent): void => {
      this.fingers = touches.length;
    };
    for (const type of ['touchstart', 'touchend', 'touchcancel'] as const) {
      addEventListener(type, count, { signal, capture: true, passive: true });
    }
    const answer = (event: Event): void => {
      if (!event.isTrusted || (event as KeyboardEvent).repeat) return;
      if (this.isExpected) tickNow();
      const { postponed } = this;
      this.postponed = undefined;
      postponed?.();
    };
    for (const type of GESTURES) addEventListener(type, answer, { signal });
  }

  /** Call in each tick of a screen that wants its next press inside the gesture. A `Menu` does. */
  expect(): void {
    this.isExpected = true;
  }

  /** Call before each tick. A fight must not be ticked early: that would split a chord. */
  reset(): void {
    this.isExpected = false;
  }

  /** Forgets an action that still waits, as its screen has gone. */
  cancel(): void {
    this.postponed = undefined;
  }

  /** Runs an action now, or in the next gesture: a touch button fires as the finger lands, and counts as it lifts. */
  run(action: () => void): void {
    const isIdle = navigator.userActivation?.isActive === false;
    this.postponed = this.fingers > 0 || isIdle ? action : undefined;
    if (!this.postponed) action();
    else if (this.fingers === 0) this.ask();
  }

  /** Resolves to whether the browser allowed it. If not, show the text so that it can be copied by hand. */
  copy(text: string): Promise<boolean> {
    const write = async (): Promise<boolean> => {
      if (!copyBySelection(text)) await navigator.clipboard.writeText(text);
      return true;
    };
    return new Promise((resolve) => this.run(() => resolve(write().catch(() => false))));
  }

  /** Opens the file dialog. `take` is not called if the player closes it without a file. */
  pickFile(accept: string, take: (file: File) => void): void {
    const { picker } = this;
    picker.accept = accept;
    picker.onchange = () => {
      const file = picker.files?.[0];
      // Or the same file could not be picked twice.
      picker.value = '';
      if (file) take(file);
    };
    this.run(() => picker.click());
  }
}
