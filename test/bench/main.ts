import { cpus } from 'node:os';

const BENCHMARKS = {
  tick: async () => (await import('./tick.js')).benchTick(),
  mechanics: async () => (await import('./mechanics.js')).benchMechanics(),
  scaling: async () => (await import('./scaling.js')).benchScaling(),
  size: async () => (await import('./size.js')).benchSize(),
  replay: async () => (await import('./replay.js')).benchReplay(),
  replayChecks: async () => (await import('./replay-checks.js')).benchReplayChecks(),
  analysis: async () => (await import('./analysis.js')).benchAnalysis(),
  cpu: async () => (await import('./cpu.js')).benchCpu(),
  lab: async () => (await import('./lab.js')).benchLab(),
  saves: async () => (await import('./lab-saves.js')).benchLabSaves(),
  view: async () => (await import('./view.js')).benchView(),
  viewMemory: async () => (await import('./view-memory.js')).benchViewMemory(),
  game: async () => (await import('./game.js')).benchGame(),
  import: async () => (await import('./import.js')).benchImport(),
  site: async () => (await import('./site.js')).benchSite(),
  net: async () => (await import('./net.js')).benchNet(),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = chosen.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) throw new Error(`there is no benchmark "${unknown}"; choose from ${Object.keys(BENCHMARKS).join(', ')}`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| Work | Measured | Target |\n| --- | --- | --- |');
for (const name of chosen) {
  for (const { work, measured, target, met } of await BENCHMARKS[name]()) {
    console.log(`| ${work} | ${measured} | ${target ? `${target}: ${met ? 'met' : 'MISSED'}` : ''} |`);
    if (target && !met) process.exitCode = 1;
  }
}
