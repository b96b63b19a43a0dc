// Hand-made scenes. The screen is 480 by 270 with the stage's origin at 240, 240.

export function poseOf(name, frames = [{ sprite: name }], frame = 0) {
  return { name, animation: { frames: frames.map((each) => ({ ticks: 1, ...each })) }, frame };
}

export function actorOf(fields = {}) {
  return {
    id: 0,
    kind: 'fighter',
    name: 'Dummy',
    team: 1,
    x: 0,
    z: 0,
    floor: 0,
    facing: 1,
    pose: poseOf('idle', [{}]),
    hurt: [],
    hit: [],
    reversal: [],
    sockets: {},
    hitstop: 0,
    stunned: false,
    spotlight: false,
    effects: [],
    attachments: [],
    ...fields,
  };
}

export function fighterOf(fields = {}) {
  const full = { health: 1000, maxHealth: 1000, meter: 0, maxMeter: 1000, comboHits: 0, comboDamage: 0 };
  return { id: 0, name: 'Dummy', team: 1, role: 'point', ...full, ...fields };
}

export function roundOf(fields = {}) {
  return { phase: 'fight', phaseTime: 100, number: 1, timer: 5940, winner: 0, winsNeeded: 2, wins: [0, 0], ...fields };
}

export function sceneWith({ stage = {}, camera = {}, ...fields } = {}) {
  return {
    frame: 0,
    stage: { name: 'Blank', width: 900, layers: [], background: '#000000', shadow: 0, reflection: 0, ...stage },
    camera: { x: 0, z: 0, width: 480, ...camera },
    actors: [],
    fighters: [],
    superFreeze: 0,
    ...fields,
  };
}

export function eventOf(type, name, fields = {}) {
  return { id: `${type}:${name}`, type, frame: 0, actor: 0, other: -1, name, value: 0, x: 0, z: 0, ...fields };
}
