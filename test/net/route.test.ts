import { expect, it } from 'vitest';
import { Route } from '../../src/net/route.js';

function twoRoutes(tags = [7, 7]) {
  const state = { dead: [false, false], relayed: 0, last: false };
  const routes = [0, 1].map(
    (side) =>
      new Route((bytes) => {
        state.relayed++;
        routes[1 - side].receive(bytes, false);
      }),
  );
  const received = [new Set(), new Set()];
  const transports = routes.map((route, side) => {
    route.direct = { open: true, send: (bytes) => state.dead[side] || routes[1 - side].receive(bytes, true) };
    const transport = route.transport(tags[side], () => state.last);
    transport.listen(([number]) => received[side].add(number));
    return transport;
  });
  /** Gives the packets relayed, and the packets that each side got. */
  const exchange = (count) => {
    state.relayed = 0;
    for (const numbers of received) numbers.clear();
    for (let n = 0; n < count; n++) for (const transport of transports) transport.send(Uint8Array.of(n));
    return [state.relayed, ...received.map(({ size }) => size)];
  };
  return { state, routes, exchange };
}

it.each([
  [true, true],
  [true, false],
  [false, true],
])('falls back to the relay when the direct path dies silently (%s, %s), and returns', (...dead) => {
  const { state, routes, exchange } = twoRoutes();
  expect(exchange(30)).toEqual([0, 30, 30]);
  state.dead = dead;
  exchange(20);
  expect(exchange(30)).toEqual([60, 30, 30]);
  expect(routes.map(({ isDirect }) => isDirect)).toEqual([false, false]);
  state.dead = [false, false];
  exchange(2);
  expect(exchange(30)).toEqual([0, 30, 30]);
});

it("relays a session's last packet", () => {
  const { state, exchange } = twoRoutes();
  Object.assign(state, { dead: [true, true], last: true });
  expect(exchange(1)).toEqual([2, 1, 1]);
});

it("keeps another match's packets out", () => {
  expect(twoRoutes([7, 8]).exchange(3)).toEqual([0, 0, 0]);
});
