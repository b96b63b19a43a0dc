import { type CpuLevel, deriveCharacter, type LadderFight } from 'statedef';
import { dojo, harbor, rook, vesper } from 'statedef/roster';
import { belladonna, overlord } from './bosses.js';

// Players have stored replays against these two, so they stay in the cast as they are.
const warlord = deriveCharacter(rook, { name: 'Warlord', health: 1350 });
const nightshade = deriveCharacter(vesper, { name: 'Nightshade', health: 1250 });

const theOverlord = (level: CpuLevel) => ({ title: 'The last gate', enemies: [overlord], level, stage: dojo });
const theBelladonna = (level: CpuLevel) => ({ title: 'Last light', enemies: [belladonna], level, stage: harbor });

/** The lower branches are the harder ones. */
// biome-ignore format: one fight to a line shows the tree
export const ladder: LadderFight = {
  title: 'First bell', enemies: [rook], level: 'easy', stage: dojo, next: [
    { title: 'The quay', enemies: [vesper], level: 'easy', stage: harbor, next: [
      { title: 'Old lessons', enemies: [warlord], level: 'normal', stage: dojo, next: [theBelladonna('normal')] },
      { title: 'Dock brawl', enemies: [vesper, rook], level: 'normal', stage: harbor, next: [theOverlord('normal')] },
    ] },
    { title: 'Night watch', enemies: [vesper], level: 'normal', stage: harbor, next: [
      { title: 'Relay', enemies: [rook, vesper], level: 'normal', stage: dojo, tag: true, next: [theOverlord('hard')] },
      { title: 'No mercy', enemies: [nightshade], level: 'hard', stage: dojo, next: [theBelladonna('hard')] },
    ] },
  ],
};
