import { createDevices, startFixedStep } from '../../../src/devices/index.js';
import { hostRoom, isRoomLink, joinRoom } from '../../../src/net/index.js';
import { toyMatch } from '../../net/toy-match.js';

const build = (choices, seed) => toyMatch({ lethal: true, setup: { choices, seed } });
const options = { relayOnly: location.search === '?relay' };
const room = await (isRoomLink(location.href) ? joinRoom(location.href, options) : hostRoom(options));
Object.assign(window, { room });
const session = await (room.role === 'spectator' ? room.watch(build) : room.play({ character: room.role }, build));
const devices = createDevices();
startFixedStep({ tick: () => session.tick(devices.read()[0]) });
Object.assign(window, { session });
