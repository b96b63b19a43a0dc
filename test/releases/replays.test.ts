import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseReplay, playReplay } from 'statedef';
import * as roster from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { folderOf, RELEASES } from './releases.js';

/** The matches that a corrected rule has changed: the tick by which it shows, and the words that tell users why. */
const CORRECTED = {
  '5af21ff/1v1-chip.replay': [60, 'A knockout by chip damage'],
  '7b9b5ca/2v2-dojo.replay': [360, 'A hit box that is out can hit'],
  '7b9b5ca/2v2-harbor.replay': [120, 'A hit box that is out can hit'],
  '7b9b5ca/tag-harbor.replay': [720, "keeps the team's side"],
};

const UPGRADING = readFileSync(join(import.meta.dirname, '../../docs/upgrading.md'), 'utf8');

describe.each(RELEASES)('a match that %s recorded', (release) => {
  const files = readdirSync(folderOf(release)).filter((file) => file.endsWith('.replay'));

  test('is stored for each way of playing', () => {
    expect(new Set(files.map((file) => file.split('-')[0]))).toEqual(new Set(['1v1', '2v2', 'tag']));
  });

  test.each(files)('%s finds its content unchanged, and plays the same unless the manual says why not', (file) => {
    const replay = parseReplay(readFileSync(join(folderOf(release), file)));
    const player = playReplay(replay, Object.values(roster));
    player.seek(replay.ticks);
    const [tick, reason = ''] = CORRECTED[`${release}/${file}`] ?? [];
    expect(player.warnings).toEqual([]);
    expect(player.divergence?.recorded.tick, player.divergence?.message).toBe(tick);
    expect(UPGRADING).toContain(reason);
  });
});
