import type { CpuLevel, LadderFight } from 'statedef';
import { dojo, harbor, rook, vesper } from 'statedef/roster';
import { nightshade, warlord } from './bosses.js';

const theWarlord = (level: CpuLevel) => ({ title: 'The last gate', enemies: [warlord], level, stage: dojo });
const theNightshade = (level: CpuLevel) => ({ title: 'Last light', enemies: [nightshade], level, stage: harbor });

/** The lower branches are the harder ones. */
// biome-ignore format: one fight to a line shows the tree
export const ladder: LadderFight = {
  title: 'First bell', enemies: [rook], level: 'easy', stage: dojo, next: [
    { title: 'The quay', enemies: [vesper], level: 'easy', stage: harbor, next: [
      { title: 'Old lessons', enemies: [rook], level: 'normal', stage: dojo, next: [theNightshade('normal')] },
      { title: 'Dock brawl', enemies: [vesper, rook], level: 'normal', stage: harbor, next: [theWarlord('normal')] },
    ] },
    { title: 'Night watch', enemies: [vesper], level: 'normal', stage: harbor, next: [
      { title: 'Relay', enemies: [rook, vesper], level: 'normal', stage: dojo, tag: true, next: [theWarlord('hard')] },
      { title: 'No mercy', enemies: [rook], level: 'hard', stage: dojo, next: [theNightshade('hard')] },
    ] },
  ],
};
