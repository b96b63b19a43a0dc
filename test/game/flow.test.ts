import { describe, expect, test } from 'vitest';
import { Flow } from '../../src/game/flow/flow.js';
import { GRAPH } from '../../src/game/flow/graph.js';

/** A walk of the game's own graph, in which a screen is just what it was given. */
function walk(...names) {
  const open = new Set();
  const flow = new Flow(GRAPH, (name, payload, visit) => {
    open.add(name);
    visit.signal.addEventListener('abort', () => open.delete(name));
    return { ...visit, payload };
  });
  flow.enter('title', null);
  for (const name of names) flow.screen.go(name, `for ${name}`);
  return { flow, open };
}

function wayBack(flow) {
  const names = [];
  while (flow.name !== 'title') {
    flow.screen.back();
    names.push(flow.name);
  }
  return names;
}

describe('a flow', () => {
  test('goes back to a screen with the payload and the cursor that it had', () => {
    const { flow } = walk('versus', 'select');
    flow.screen.memory.cursor = 3;
    flow.screen.go('stage', 'other');
    flow.screen.back();
    expect([flow.name, flow.screen.payload, flow.screen.memory.cursor]).toEqual(['select', 'for select', 3]);
  });

  test('releases each screen as it is left, but not for an overlay', () => {
    const { flow, open } = walk('versus', 'select', 'stage', 'fight');
    const fight = flow.screen;
    flow.screen.go('pause', null);
    flow.screen.go('moves', null);
    expect([...open]).toEqual(['fight', 'pause', 'moves']);
    flow.screen.back();
    flow.screen.back();
    expect(flow.screen).toBe(fight);
    flow.screen.go('pause', null);
    flow.screen.go('title', null);
    expect([...open]).toEqual(['title']);
  });

  test('never goes back into a fight, and does not grow with rematches', () => {
    const rematches = Array.from({ length: 20 }, () => ['fight', 'result']).flat();
    const { flow } = walk('versus', 'select', 'stage', ...rematches, 'replay');
    expect(flow.path.slice(0, 2)).toEqual([
      { name: 'title', payload: null },
      { name: 'versus', payload: 'for versus' },
    ]);
    expect(wayBack(flow)).toEqual(['result', 'stage', 'select', 'versus', 'title']);
  });

  test('stays on the first screen', () => {
    const { flow, open } = walk();
    flow.screen.back();
    expect([...open]).toEqual(['title']);
  });

  test('ignores a screen that has been left', () => {
    const { flow } = walk('lobby');
    const lobby = flow.screen;
    lobby.go('title', null);
    lobby.go('select', null);
    expect(flow.name).toBe('title');
  });

  test('refuses a way that is not declared', () => {
    expect(() => walk('fight')).toThrow('no way from title to fight');
  });
});

test('every screen of the game can be reached from the title', () => {
  const reached = new Set(['title']);
  for (const name of reached) for (const next of GRAPH[name].to) reached.add(next);
  expect([...reached].sort()).toEqual(Object.keys(GRAPH).sort());
});
