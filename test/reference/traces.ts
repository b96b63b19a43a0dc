import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A folder of exchanges recorded in Ikemen GO, which the project does not ship. */
export const TRACES = process.env.STATEDEF_TRACES ?? '';

const linesOf = (file) => readFileSync(join(TRACES, file), 'utf8').trim().split(/\r?\n/);

export const traceNames = () =>
  readdirSync(TRACES)
    .filter((file) => file.endsWith('.csv'))
    .map((file) => file.slice(0, -'.csv'.length));

/** The exchange in NAME.txt, and from NAME.csv both fighters after each tick. */
export function readTrace(name) {
  const { distance, power, ticks, p1, p2 } = Object.fromEntries(linesOf(`${name}.txt`).map((line) => line.split(':')));
  const [columns, ...rows] = linesOf(`${name}.csv`).map((line) => line.split(','));
  const fighterOf = (row, player) => {
    const read = (column) => Number(row[columns.indexOf(`${player}_${column}`)]);
    return {
      state: read('state'),
      x: read('x'),
      height: -read('y'),
      facing: read('facing'),
      life: read('life'),
      power: read('power'),
      control: read('ctrl') === 1,
    };
  };
  return {
    exchange: { distance: Number(distance), power: Number(power), ticks: Number(ticks), p1, p2 },
    recorded: rows.map((row) => [fighterOf(row, 'p1'), fighterOf(row, 'p2')]),
  };
}

const PIXELS = 2;

/** Every way in which a run differs from a recording, in the order of ticks. */
export function differences(played, recorded) {
  if (played.length !== recorded.length) return [`${played.length} ticks were played, and ${recorded.length} recorded`];
  return recorded.flatMap((pair, tick) =>
    pair.flatMap((theirs, player) => {
      const ours = played[tick][player];
      const agrees = (key) => {
        if (key === 'x' || key === 'height') return Math.abs(ours[key] - theirs[key]) <= PIXELS;
        // Ikemen GO takes a hit's life on the tick after the contact.
        return ours[key] === theirs[key] || (key === 'life' && ours.life === recorded[tick + 1]?.[player].life);
      };
      return Object.keys(theirs)
        .filter((key) => !agrees(key))
        .map((key) => `tick ${tick + 1}: p${player + 1}'s ${key} is ${ours[key]}, not ${theirs[key]}`);
    }),
  );
}
