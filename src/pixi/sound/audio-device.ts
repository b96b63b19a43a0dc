/** Older versions of Safari count only the last two of a finger's events. */
const GESTURES = ['keydown', 'pointerup', 'touchend', 'click'] as const;
/** How often a device that is still locked is asked again. */
const RETRY_MS = 200;

/** Browsers unlock each context only on a gesture, so all speakers share one. It sleeps while there are none. */
let shared: AudioContext | undefined;
let holders = 0;
let askedAt = -Infinity;

function wake(): void {
  if (shared && shared.state !== 'running') shared.resume().catch(() => {});
}

/** Back from the background, an iPhone's context may stay silent whatever state it claims, until it is suspended. */
function restart(): void {
  if (document.hidden) return;
  shared?.suspend().then(() => holders > 0 && wake(), wake);
}

/** Takes the audio device, if there is one, so that the next gesture unlocks it. Pair it with `releaseDevice`. */
export function holdDevice(): AudioContext | undefined {
  if (typeof AudioContext === 'undefined') return undefined;
  shared ??= new AudioContext();
  if (holders++ === 0) {
    for (const gesture of GESTURES) addEventListener(gesture, wake, true);
    document.addEventListener('visibilitychange', restart);
  }
  // Not `wake`: the last holder's suspension may still be under way.
  shared.resume().catch(() => {});
  return shared;
}

export function releaseDevice(): void {
  if (--holders > 0) return;
  for (const gesture of GESTURES) removeEventListener(gesture, wake, true);
  document.removeEventListener('visibilitychange', restart);
  shared?.suspend().catch(() => {});
}

/** A pad's button can unlock audio too, but sends no event. So a locked device is asked whenever it might agree. */
export function pollDevice(): void {
  if (holders === 0 || shared?.state === 'running' || navigator.userActivation?.hasBeenActive === false) return;
  if (performance.now() - askedAt < RETRY_MS) return;
  askedAt = performance.now();
  wake();
}

/** The rate to decode files at, so that playing them needs no further resampling. */
export const deviceRate = (): number => shared?.sampleRate ?? 44_100;
