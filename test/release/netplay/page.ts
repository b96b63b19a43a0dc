import { createDevices, startFixedStep } from '../../../src/devices/index.js';
import { createMatch, deriveCharacter, roundRules } from '../../../src/index.js';
import { hostRoom, isRoomLink, joinRoom } from '../../../src/net/index.js';
import { dojo, rook, vesper } from '../../../src/roster.js';

// Close together and frail, so that one hit decides the round.
const characters = { host: deriveCharacter(rook, { name: 'Frail', health: 1 }), guest: vesper };
const build = (choices, seed) => {
  const teams = choices.map(({ character }) => [characters[character]]);
  return createMatch({ stage: dojo, teams, seed, positions: [-20, 20], rules: roundRules({ bestOf: 1 }) });
};
const options = { relayOnly: location.search === '?relay' };
const room = await (isRoomLink(location.href) ? joinRoom(location.href, options) : hostRoom(options));
async function start() {
  const play = () => room.play({ character: room.role }, build, { onPacket: () => loop.catchUp() });
  window.session = await (room.role === 'spectator' ? room.watch(build) : play());
}
Object.assign(window, { room, start });
const devices = createDevices();
const loop = startFixedStep({ tick: () => window.session?.tick(devices.read()[0]) });
await start();
