import { contentOf } from '../../src/lab/content/content.js';
import { Answers } from '../../src/lab/model/answers.js';
import { Lab } from '../../src/lab/model/lab.js';
import { dojo, rook, vesper } from '../../src/roster.js';

const SCRIPTS = ['LP', '2HK', 'LP+LK', '623HP', '236LP', '236236P', '9 5*20 HK', '2MK until:contact 236HP'];
const EVERY_TICKS = 6;

/** The milliseconds that the lists of both sides take, on ticks all through some of Rook's moves. */
export function timeAnswers() {
  const content = contentOf([rook, vesper, dojo].map((item) => ({ item })));
  const lab = new Lab({ content, errors: [], renamed: new Map(), artVersion: 0 });
  const answers = new Answers(lab);
  lab.opponent.set({ guard: 'all' });
  return (['p2', 'centre'] as const).flatMap((spot) =>
    SCRIPTS.flatMap((script) => {
      lab.reset({}, spot);
      lab.performScript(script);
      return Array.from({ length: Math.ceil(lab.session.take.reach / EVERY_TICKS) }, (_, i) => {
        lab.transport.seek(i * EVERY_TICKS);
        const start = performance.now();
        while (!answers.refresh(500));
        return performance.now() - start;
      });
    }),
  );
}
