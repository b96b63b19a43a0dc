import { TEAM_COLORS } from '../../scene/paint-actors.js';
import { SCREEN_HEIGHT, SCREEN_WIDTH } from '../../scene/painter.js';
import type { Scene, SceneFighter, SceneRound } from '../../scene/scene.js';
import type { LoggedEvent } from '../effects/event-log.js';
import type { Pen } from '../text/pen.js';
import { typeset } from '../text/typeset.js';
import { announcementOf } from './announcement.js';
import { HudMemory } from './hud-memory.js';
import { type Bar, HudSide, INK } from './hud-side.js';

const CENTER = SCREEN_WIDTH / 2;
const MARGIN = 14;
const BAR_WIDTH = 200;
const GOLD = 0xffd040;
const DANGER = 0xff7030;
const TRAIL = 0xd82830;
const METER = 0x3c9cff;
const METER_READY = 0x70f0ff;
/** The meter shows in stocks of this size when it divides into them. */
const STOCK = 1000;
const NOTICE_TICKS = 45;
/** With more team-mates than this, their bars shrink and lose their names. */
const NAMED_MATES = 3;
const MOST_PIPS = 7;

/** Health, meter, timer, rounds, combos and announcements, on a 480 by 270 screen. Odd teams are on the left. */
export class Hud {
  private readonly memory = new HudMemory();
  private readonly sides: readonly HudSide[];

  constructor(private readonly pen: Pen) {
    this.sides = [new HudSide(pen, false), new HudSide(pen, true)];
  }

  clear(): void {
    this.memory.clear();
  }

  paint(scene: Scene, log: readonly LoggedEvent[]): void {
    this.memory.observe(scene);
    const tops = [12, 12];
    for (let team = 1; team <= 4; team++) {
      const members = scene.fighters.filter((fighter) => fighter.team === team);
      const half = (team - 1) % 2;
      if (members.length > 0) tops[half] = this.paintTeam(this.sides[half], members, tops[half], scene);
    }
    for (const half of [0, 1]) this.paintNotices(half, Math.max(64, tops[half]), scene, log);
    if (scene.round) this.paintTimer(scene.round);
    this.paintAnnouncement(scene);
  }

  /** Returns where the next team on this side starts. */
  private paintTeam(side: HudSide, members: readonly SceneFighter[], top: number, scene: Scene): number {
    const lead = members.find(({ role }) => role === 'point') ?? members[0];
    const mates = members.filter((fighter) => fighter !== lead);
    this.paintHealth(side, lead, { x: MARGIN, y: top, width: BAR_WIDTH, height: 9 }, scene.frame);
    side.rectangle(MARGIN - 2, top + 14, 5, 9, INK);
    side.rectangle(MARGIN - 1, top + 15, 3, 7, TEAM_COLORS[lead.team]);
    side.write(lead.name, MARGIN + 6, top + 15, 0xffffff, 'small', 125);
    if (scene.round) this.paintWins(side, scene.round.wins[lead.team - 1] ?? 0, scene.round.winsNeeded, top + 15);
    this.paintMeter(side, lead, SCREEN_HEIGHT - (lead.team > 2 ? 29 : 14), scene.frame);

    const named = mates.length <= NAMED_MATES;
    mates.forEach((mate, i) => {
      const y = top + 28 + (named ? i * 10 : (i >> 2) * 7);
      const bar = { x: MARGIN + (named ? 0 : (i % 4) * 51), y, width: named ? 100 : 47, height: 4 };
      this.paintHealth(side, mate, bar, scene.frame);
      if (mate.maxMeter > 0) side.fill({ ...bar, y: y + 5, height: 1 }, mate.meter / mate.maxMeter, METER, 'outer');
      const color = mate.health > 0 && mate.role !== 'bench' ? 0xffffff : 0xa8a0b8;
      if (named) side.write(mate.name, MARGIN + 105, y - 1, color, 'small', 90);
    });
    return top + 31 + (named ? mates.length * 10 : Math.ceil(mates.length / 4) * 7);
  }

  private paintHealth(side: HudSide, fighter: SceneFighter, bar: Bar, frame: number): void {
    const part = fighter.health / fighter.maxHealth;
    const { trail } = this.memory.of(fighter);
    side.frame(bar);
    if (trail > fighter.health) side.fill(bar, trail / fighter.maxHealth, TRAIL, 'inner');
    side.fill(bar, part, part >= 1 ? 0x78e058 : part <= 0.25 && frame % 40 < 20 ? DANGER : GOLD, 'inner');
  }

  private paintWins(side: HudSide, wins: number, needed: number, y: number): void {
    if (needed > MOST_PIPS) {
      side.write(`${wins}/${needed}`, MARGIN + BAR_WIDTH - 32, y, GOLD);
      return;
    }
    for (let i = 0; i < needed; i++) {
      const x = MARGIN + BAR_WIDTH - 6 - i * 10;
      side.rectangle(x - 1, y, 9, 7, INK);
      side.rectangle(x, y - 1, 7, 9, INK);
      side.rectangle(x, y + 1, 7, 5, i < wins ? GOLD : 0x585070);
      side.rectangle(x + 1, y, 5, 7, i < wins ? GOLD : 0x585070);
    }
  }

  private paintMeter(side: HudSide, { meter, maxMeter }: SceneFighter, y: number, frame: number): void {
    if (maxMeter <= 0) return;
    const stocks = maxMeter % STOCK === 0 && maxMeter <= 9 * STOCK ? maxMeter / STOCK : 1;
    const ready = Math.floor((meter * stocks) / maxMeter);
    const bar = { x: MARGIN + 16, y, width: 108, height: 5 };
    side.frame(bar);
    side.fill(bar, meter / maxMeter, METER, 'outer');
    side.fill(bar, ready / stocks, ready === stocks && frame % 20 < 10 ? 0xffffff : METER_READY, 'outer');
    for (let i = 1; i < stocks; i++) side.rectangle(bar.x + Math.floor((bar.width * i) / stocks), y, 1, 5, INK);
    side.write(String(ready), MARGIN - 1, y - 5, ready > 0 ? METER_READY : 0xa8a0b8, 'medium');
  }

  /** A combo shows on the half across from its victim, where the attacker's bar is. */
  private paintNotices(half: number, top: number, { fighters, frame }: Scene, log: readonly LoggedEvent[]): void {
    const side = this.sides[half];
    const isAcross = ({ team }: SceneFighter): boolean => (team - 1) % 2 !== half;
    const combo = fighters
      .filter(isAcross)
      .flatMap((fighter) => this.memory.of(fighter).combo ?? [])
      .sort((a, b) => b.grewAt - a.grewAt)[0];
    if (combo) {
      const fresh = frame - combo.grewAt < 3;
      const width = side.write(String(combo.hits), MARGIN + 4, top - (fresh ? 2 : 0), fresh ? 0xffffff : GOLD, 'large');
      side.write('HITS', MARGIN + width + 13, top + 2, DANGER, 'medium');
      side.write(`${combo.damage} DAMAGE`, MARGIN + width + 13, top + 21, 0xffffff);
    }
    const notice = log.findLast(({ event }) => {
      if (frame - event.frame >= NOTICE_TICKS || !(event.counter || event.type === 'throwBreak')) return false;
      return fighters.some((fighter) => fighter.id === event.other && isAcross(fighter));
    });
    if (notice) side.write(notice.event.counter ? 'COUNTER' : 'THROW BREAK', MARGIN, top + 36, METER_READY, 'medium');
  }

  private paintTimer({ timer }: SceneRound): void {
    const seconds = Math.ceil(timer / 60);
    const { pool } = this.pen;
    pool.rectangle(CENTER - 19, 6, 38, 23, INK);
    pool.rectangle(CENTER - 18, 7, 36, 21, 0xe8e0d0);
    pool.rectangle(CENTER - 17, 8, 34, 19, 0x342c48);
    const text = timer < 0 ? '--' : String(seconds).padStart(2, '0');
    const color = timer >= 0 && seconds <= 10 ? DANGER : 0xffffff;
    const size = text.length > 2 ? 'small' : 'medium';
    this.pen.write(text, CENTER, size === 'small' ? 14 : 10, { size, color, align: 'center' });
  }

  private paintAnnouncement(scene: Scene): void {
    const announcement = announcementOf(scene);
    if (!announcement || !scene.round) return;
    const { text, color, detail } = announcement;
    // `over` repeats the words of `result`, so they stay where they are.
    const entry = scene.round.phase === 'over' ? 0 : Math.max(0, 1 - scene.round.phaseTime / 7);
    const large = typeset(text, 'large').width <= SCREEN_WIDTH - 2 * MARGIN;
    const band = Math.round(22 * (1 - entry));
    this.pen.pool.rectangle(0, 110 - band, SCREEN_WIDTH, 2 * band, INK, 0.45);
    const style = { size: large ? 'large' : 'medium', color, align: 'center' } as const;
    this.pen.write(text, CENTER - entry * entry * 160, large ? 95 : 103, style, SCREEN_WIDTH);
    if (detail) this.pen.write(detail, CENTER, 138, { size: 'medium', align: 'center' });
  }
}
