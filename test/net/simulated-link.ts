import { ALL_INPUTS, BUTTONS, DIRECTIONS } from '../../src/input/bits.js';
import { createRandom } from '../../src/math/random.js';
import { createSession } from '../../src/net/index.js';

export const TICK_MS = 1000 / 60;

/** Two transports on a pretend clock. Times are milliseconds, one way; `outages` are `[from, to, onlyFromSide?]`. */
export function simulatedLink({ seed = 1, latency = 0, jitter = 0, loss = 0, duplication = 0, outages = [] } = {}) {
  const random = createRandom(seed);
  const listeners = [];
  const flying = [];
  const link = {
    now: 0,
    /** The latest packet from each side. */
    sent: [],
    deliver: (to, packet) => listeners[to]?.(packet),
    transports: [0, 1].map((side) => ({
      send(packet) {
        link.sent[side] = packet;
        const down = outages.some(([from, to, only = side]) => link.now >= from && link.now < to && only === side);
        for (let copies = random() < duplication ? 2 : 1; copies > 0 && !down; copies--) {
          // Jitter is drawn for each packet, which reorders them.
          const at = link.now + latency + random() * jitter;
          if (random() < loss) continue;
          flying.splice(flying.findLastIndex((other) => other.at <= at) + 1, 0, { at, to: 1 - side, packet });
        }
      },
      listen(listener) {
        listeners[side] = listener;
        return () => {
          listeners[side] = undefined;
        };
      },
    })),
    advanceTo(time) {
      while (flying[0]?.at <= time) {
        const { at, to, packet } = flying.shift();
        link.now = at;
        link.deliver(to, packet);
      }
      link.now = time;
    },
  };
  return link;
}

/** Words held for a few ticks each, by frame. */
export function mashing(seed, ticks) {
  const random = createRandom(seed);
  const some = () => Math.floor(random() * (ALL_INPUTS + 1));
  let word = 0;
  return Array.from({ length: ticks }, () => {
    if (random() < 0.2) word = (some() & DIRECTIONS) | (some() & some() & some() & BUTTONS);
    return word;
  });
}

export const hasEnded = ({ status }) => status === 'finished' || status === 'stopped';

/**
 * Two sessions on a link, each ticking on its own clock. `scripts[side][frame]` is the word for the step from that
 * frame, so the offline run needs nothing from the sessions. A side stops ticking when its session ends.
 */
export function duel({ build, scripts = [[], []], delays = [2, 2], drift = 0, headStart = 0, isOver, ...conditions }) {
  const link = simulatedLink(conditions);
  const desyncs = [[], []];
  const rates = [1 + drift, 1];
  const sessions = [0, 1].map((player) =>
    createSession({
      match: build(player),
      player,
      transport: link.transports[player],
      inputDelay: delays[player],
      isOver,
      onDesync: (replay) => desyncs[player].push(replay),
      now: () => link.now * rates[player] + player * 123_456,
    }),
  );
  const due = [0, headStart + TICK_MS / 3];

  function run(milliseconds = Number.POSITIVE_INFINITY, afterTick = (_session) => {}) {
    const end = link.now + milliseconds;
    while (!sessions.every(hasEnded) && Math.min(...due) < end) {
      const side = due[0] <= due[1] ? 0 : 1;
      const session = sessions[side];
      link.advanceTo(due[side]);
      due[side] += TICK_MS / rates[side];
      if (hasEnded(session)) continue;
      session.tick(scripts[side][session.match.frame + delays[side]] ?? 0);
      afterTick(session);
    }
  }

  function offline(ticks = Number.POSITIVE_INFINITY, afterStep = (_match) => {}) {
    const match = build(0);
    while (match.frame < ticks && !(isOver ? isOver(match) : match.round.phase === 'over')) {
      match.step(scripts.map((script, side) => (match.frame < delays[side] ? 0 : (script[match.frame] ?? 0))));
      afterStep(match);
    }
    return match;
  }

  return { link, sessions, desyncs, run, offline };
}
