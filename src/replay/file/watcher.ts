import type { Program } from '../../define/compile/program.js';
import type { Variable } from '../../define/variable.js';
import { ROLES, ROUND_PHASES } from '../../define/vocabulary.js';
import { nameOf } from '../../math/interner.js';
import { readVariable } from '../../sim/body/variables.js';
import { type Entity, ID_STRIDE } from '../../sim/entity.js';
import { type Match, worldOf } from '../../sim/match.js';
import type { World } from '../../sim/world.js';
import { Log, type Sight } from './log.js';
import { FIELDS, GONE, keyOf, kindOf, NONE } from './tracks.js';

/** What one field shows now. Whoever watches adds what it needs to keep. */
export class Dial {
  sight: Sight;
  /** Its state began on this tick, perhaps as the same one again. */
  entered = false;

  constructor(
    readonly subject: string,
    readonly field: string,
  ) {
    this.sight = FIELDS[kindOf(field)];
  }
}

const BODY = ['state', 'facing', 'x', 'z', 'health'] as const;
const VITALS = ['role', 'meter', 'combo'] as const;
const ROUND = ['number', 'phase', 'timer', 'winner', 'reason'] as const;
const PHASES = ROUND_PHASES.map((phase) => phase.toLowerCase());

interface FighterDials {
  readonly body: readonly Dial[];
  readonly vitals: readonly Dial[];
  program?: Program;
  gauges: readonly { readonly dial: Dial; readonly variable: Variable }[];
}

/** A name for one spawned actor at a time. Ids would do, but one more spawn would renumber all that follow. */
interface Berth {
  readonly subject: string;
  readonly body: readonly Dial[];
  readonly holders: Log<Holder | undefined>;
  holder: Holder | undefined;
  entity: Entity | undefined;
}

interface Holder {
  readonly id: number;
  readonly name: string;
}

function hasEntered({ world: { events }, id }: Entity): boolean {
  for (let i = 0; i < events.length; i++) {
    if (events.entries[i].type === 'state' && events.entries[i].actor === id) return true;
  }
  return false;
}

/** An entity that is undefined is not on the stage. */
function readBody(dials: readonly Dial[], entity: Entity | undefined): void {
  dials[0].sight = entity ? entity.state : GONE;
  dials[0].entered = entity !== undefined && hasEntered(entity);
  dials[1].sight = entity && (entity.facing > 0 ? 'right' : 'left');
  dials[2].sight = entity?.x;
  dials[3].sight = entity?.z;
}

/** Reads all that a player could see of a match, for the recorder and for the player alike. */
export class Watcher<Own extends Dial> {
  readonly dials: Own[] = [];
  private readonly byKey = new Map<string, Own>();
  private readonly fighters: FighterDials[];
  private readonly round: readonly Dial[];
  private readonly berths = new Map<string, Berth>();
  private readonly allBerths: Berth[] = [];
  private readonly held = new Map<number, Berth>();
  private readonly newcomers: Entity[] = [];
  private reason = 0;

  constructor(
    private readonly match: Match,
    private readonly Kind: new (subject: string, field: string) => Own,
  ) {
    this.fighters = match.fighters.map((_, i) => ({
      body: this.dialsOf(`p${i + 1}`, BODY),
      vitals: this.dialsOf(`p${i + 1}`, VITALS),
      gauges: [],
    }));
    const wins = Array.from({ length: match.teamCount }, (_, i) => `wins "team ${i + 1}"`);
    this.round = worldOf(match).setup.rules ? this.dialsOf('round', [...ROUND, ...wins]) : [];
  }

  dial(subject: string, field: string): Own {
    const key = keyOf(subject, field);
    let dial = this.byKey.get(key);
    if (!dial) {
      dial = new this.Kind(subject, field);
      this.byKey.set(key, dial);
      this.dials.push(dial);
    }
    return dial;
  }

  /** Sets every dial by the tick that was just played. */
  look(): void {
    const world = worldOf(this.match);
    const { fighters, head } = world;
    for (let i = 0; i < fighters.length; i++) {
      const entity = fighters[i];
      const { fighter } = entity;
      const own = this.fighters[i];
      readBody(own.body, entity.onStage ? entity : undefined);
      own.body[4].sight = entity.health;
      own.vitals[0].sight = ROLES[fighter.role];
      own.vitals[1].sight = fighter.meter;
      own.vitals[2].sight = fighter.comboHits > 1 ? fighter.comboHits : 0;
      if (own.program !== entity.program) this.followForm(own, entity.program);
      for (let g = 0; g < own.gauges.length; g++)
        own.gauges[g].dial.sight = readVariable(entity, own.gauges[g].variable);
    }
    const { round } = this;
    if (round.length > 0) {
      round[0].sight = head.round;
      round[1].sight = PHASES[head.phase];
      round[2].sight = head.timer;
      round[3].sight = head.winner;
      if (head.reason !== this.reason) round[4].sight = head.reason === 0 ? NONE : JSON.stringify(nameOf(head.reason));
      this.reason = head.reason;
      for (let i = ROUND.length; i < round.length; i++) round[i].sight = head.wins[i - ROUND.length];
    }
    this.lookAtSpawned(world);
  }

  /** Forgets this tick and all later ones. */
  rewind(tick: number): void {
    for (const berth of this.allBerths) {
      berth.holders.rewind(tick);
      if (berth.holder && berth.holder !== berth.holders.items.at(-1)) this.held.delete(berth.holder.id);
    }
    for (const berth of this.allBerths) {
      berth.holder = berth.holders.items.at(-1);
      if (berth.holder) this.held.set(berth.holder.id, berth);
      else this.read(berth);
    }
  }

  private dialsOf(subject: string, fields: readonly string[]): Dial[] {
    return fields.map((field) => this.dial(subject, field));
  }

  private followForm(own: FighterDials, program: Program): void {
    for (const { dial } of own.gauges) dial.sight = NONE;
    const taken = new Set<string>();
    own.program = program;
    const { name: form } = program.form;
    if (program.forms.length > 1)
      this.dial(own.body[0].subject, 'form').sight = form === undefined ? NONE : JSON.stringify(form);
    own.gauges = program.gauges.map(({ label, variable }) => {
      let name = label;
      for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${label} ${n}`;
      taken.add(name.toLowerCase());
      const dial = this.dial(own.body[0].subject, `gauge ${JSON.stringify(name)}`);
      return { dial, variable };
    });
  }

  private lookAtSpawned({ actors, fighters, head }: World): void {
    const { held, newcomers, allBerths } = this;
    for (let slot = fighters.length; slot < head.slots; slot++) {
      const entity = actors[slot];
      if (!entity.onStage) continue;
      const berth = held.get(entity.id);
      if (berth?.holder?.name === entity.program.name) berth.entity = entity;
      else newcomers.push(entity);
    }
    for (let i = 0; held.size > 0 && i < allBerths.length; i++) {
      const berth = allBerths[i];
      if (!berth.holder) continue;
      if (!berth.entity) {
        held.delete(berth.holder.id);
        berth.holder = undefined;
        berth.holders.add(head.frame, undefined);
      }
      this.read(berth);
    }
    if (newcomers.length === 0) return;
    for (const entity of newcomers.splice(0).sort((a, b) => a.id - b.id)) {
      const berth = this.freeBerth(entity);
      berth.holder = { id: entity.id, name: entity.program.name };
      berth.holders.add(head.frame, berth.holder);
      berth.entity = entity;
      held.set(entity.id, berth);
      this.read(berth);
    }
  }

  private read(berth: Berth): void {
    const { body, entity } = berth;
    readBody(body, entity);
    body[4].sight = entity?.program.breakable ? entity.health : undefined;
    berth.entity = undefined;
  }

  private freeBerth({ id, program }: Entity): Berth {
    const maker = id % ID_STRIDE;
    const stem = `${maker < this.fighters.length ? `p${maker + 1}` : 'stage'} ${JSON.stringify(program.name)}`;
    for (let n = 1; ; n++) {
      const subject = n > 1 ? `${stem} ${n}` : stem;
      let berth = this.berths.get(subject.toLowerCase());
      if (!berth) {
        berth = {
          subject,
          body: this.dialsOf(subject, BODY),
          holders: new Log(),
          holder: undefined,
          entity: undefined,
        };
        this.berths.set(subject.toLowerCase(), berth);
        this.allBerths.push(berth);
      }
      if (!berth.holder) return berth;
    }
  }
}
