import { TEAM_COLORS } from '../../render/paint/actors.js';
import { SCREEN_HEIGHT, SCREEN_WIDTH } from '../../render/paint/viewport.js';
import type { Scene, SceneFighter, SceneRound } from '../../scene/scene.js';
import type { LoggedEvent } from '../effects/event-log.js';
import type { Pen } from '../text/pen.js';
import { typeset } from '../text/typeset.js';
import { announcementOf } from './announcement.js';
import { colorsOf, type HudColors } from './colors.js';
import { gaugeColor, paintGauges } from './gauges.js';
import { HudMemory } from './hud-memory.js';
import { BAR_WIDTH, type Bar, HudSide, MARGIN } from './hud-side.js';
import { paintSeatMarks } from './seat-marks.js';

const CENTER = SCREEN_WIDTH / 2;
/** The meter shows in stocks of this size when it divides into them. */
const STOCK = 1000;
const NOTICE_TICKS = 45;
/** With more team-mates than this, their bars shrink and lose their names. */
const NAMED_MATES = 3;
const MOST_PIPS = 7;

/** Health, meter, timer, rounds, combos and announcements, on a 480 by 270 screen. Odd teams are on the left. */
export class BuiltInHud {
  private readonly memory = new HudMemory();

  constructor(private readonly pen: Pen) {}

  clear(): void {
    this.memory.clear();
  }

  paint(scene: Scene, log: readonly LoggedEvent[], colors = colorsOf()): void {
    this.memory.observe(scene);
    const sides = [false, true].map((right) => new HudSide(this.pen, right, colors));
    const tops = [12, 12];
    for (let team = 1; team <= 4; team++) {
      const members = scene.fighters.filter((fighter) => fighter.team === team);
      const half = (team - 1) % 2;
      if (members.length > 0) tops[half] = this.paintTeam(sides[half], members, tops[half], scene);
    }
    for (const half of [0, 1]) this.paintNotices(sides[half], half, Math.max(64, tops[half]), scene, log);
    if (scene.round) this.paintTimer(scene.round, colors);
    this.paintAnnouncement(scene, colors);
    paintSeatMarks(this.pen, scene, colors);
  }

  /** Returns where the next team on this side starts. */
  private paintTeam(side: HudSide, members: readonly SceneFighter[], top: number, scene: Scene): number {
    const { colors } = side;
    const lead = members.find(({ role }) => role === 'point') ?? members[0];
    const mates = members.filter((fighter) => fighter !== lead);
    this.paintHealth(side, lead, { x: MARGIN, y: top, width: BAR_WIDTH, height: 9 }, scene.frame);
    const badge = this.paintBadge(side, lead, top + 15);
    const { round } = scene;
    const taken = round ? this.paintWins(side, round.wins[lead.team - 1] ?? 0, round.winsNeeded, top + 15) : 0;
    side.write(lead.name, MARGIN + badge + 3, top + 15, colors.text, 'small', BAR_WIDTH - 7 - badge - taken);
    const below = top + 28 + paintGauges(side, lead.gauges ?? [], top + 26, scene.frame);
    this.paintMeter(side, lead, SCREEN_HEIGHT - (lead.team > 2 ? 29 : 14), scene.frame);

    const named = mates.length <= NAMED_MATES;
    mates.forEach((mate, i) => {
      const y = below + (named ? i * 10 : (i >> 2) * 7);
      const bar = { x: MARGIN + (named ? 0 : (i % 4) * 51), y, width: named ? 100 : 47, height: 4 };
      this.paintHealth(side, mate, bar, scene.frame);
      if (mate.maxMeter > 0)
        side.fill({ ...bar, y: y + 5, height: 1 }, mate.meter / mate.maxMeter, colors.meter, 'outer');
      const color = mate.health > 0 && mate.role !== 'bench' ? colors.text : colors.dim;
      const label = mate.seat && mate.seat.tag !== lead.seat?.tag ? `${mate.seat.tag} · ${mate.name}` : mate.name;
      if (named) side.write(label, MARGIN + 105, y - 1, color, 'small', 90);
    });
    return below + 3 + (named ? mates.length * 10 : Math.ceil(mates.length / 4) * 7);
  }

  /** The team's colour, with the tag of who plays. Returns its width. */
  private paintBadge(side: HudSide, { team, seat }: SceneFighter, y: number): number {
    const [width, rim] = seat ? [typeset(seat.tag, 'small').width + 6, 1] : [3, 0];
    side.rectangle(MARGIN - 2, y - 1 - rim, width + 2, 9 + 2 * rim, side.colors.ink);
    side.rectangle(MARGIN - 1, y - rim, width, 7 + 2 * rim, TEAM_COLORS[team]);
    if (seat) side.write(seat.tag, MARGIN + 2, y, side.colors.text);
    return width;
  }

  private paintHealth(side: HudSide, fighter: SceneFighter, bar: Bar, frame: number): void {
    const part = fighter.health / fighter.maxHealth;
    const { trail } = this.memory.of(fighter);
    const { colors } = side;
    side.frame(bar);
    if (trail > fighter.health) side.fill(bar, trail / fighter.maxHealth, colors.trail, 'inner');
    const extras = fighter.gauges?.filter(({ style, value }) => style === 'health' && value > 0) ?? [];
    // Each fill starts at the inner end, so the longest comes first and the others cover it.
    let reach = extras.reduce((sum, { value }) => sum + value, fighter.health);
    for (const gauge of extras.toReversed()) {
      side.fill(bar, reach / fighter.maxHealth, gaugeColor(side, gauge), 'inner');
      reach -= gauge.value;
    }
    side.fill(
      bar,
      part,
      part >= 1 ? colors.healthFull : part <= 0.25 && frame % 40 < 20 ? colors.danger : colors.health,
      'inner',
    );
  }

  /** Returns the width that they took. */
  private paintWins(side: HudSide, wins: number, needed: number, y: number): number {
    const { colors } = side;
    if (needed > MOST_PIPS) {
      side.write(`${wins}/${needed}`, MARGIN + BAR_WIDTH - 32, y, colors.accent, 'small', 32);
      return 32;
    }
    for (let i = 0; i < needed; i++) {
      const x = MARGIN + BAR_WIDTH - 6 - i * 10;
      side.rectangle(x - 1, y, 9, 7, colors.ink);
      side.rectangle(x, y - 1, 7, 9, colors.ink);
      side.rectangle(x, y + 1, 7, 5, i < wins ? colors.accent : colors.panel);
      side.rectangle(x + 1, y, 5, 7, i < wins ? colors.accent : colors.panel);
      if (i >= wins) side.rectangle(x + 1, y + 1, 5, 5, colors.dim, 0.35);
    }
    return needed * 10;
  }

  private paintMeter(side: HudSide, { meter, maxMeter, style }: SceneFighter, y: number, frame: number): void {
    const { colors } = side;
    if (style !== undefined) side.write(style, maxMeter > 0 ? MARGIN + 130 : MARGIN, y - 1, colors.text, 'small', 70);
    if (maxMeter <= 0) return;
    const stocks = maxMeter % STOCK === 0 && maxMeter <= 9 * STOCK ? maxMeter / STOCK : 1;
    const ready = Math.floor((meter * stocks) / maxMeter);
    const bar = { x: MARGIN + 16, y, width: 108, height: 5 };
    side.frame(bar);
    side.fill(bar, meter / maxMeter, colors.meter, 'outer');
    side.fill(bar, ready / stocks, ready === stocks && frame % 20 < 10 ? colors.text : colors.meterReady, 'outer');
    for (let i = 1; i < stocks; i++) side.rectangle(bar.x + Math.floor((bar.width * i) / stocks), y, 1, 5, colors.ink);
    side.write(String(ready), MARGIN - 1, y - 5, ready > 0 ? colors.meterReady : colors.dim, 'medium');
  }

  /** A combo shows on the half across from its victim, where the attacker's bar is. */
  private paintNotices(
    side: HudSide,
    half: number,
    top: number,
    { fighters, frame }: Scene,
    log: readonly LoggedEvent[],
  ): void {
    const { colors } = side;
    const isAcross = ({ team }: SceneFighter): boolean => (team - 1) % 2 !== half;
    const combo = fighters
      .filter(isAcross)
      .flatMap((fighter) => this.memory.of(fighter).combo ?? [])
      .sort((a, b) => b.grewAt - a.grewAt)[0];
    if (combo) {
      const fresh = frame - combo.grewAt < 3;
      const width = side.write(
        String(combo.hits),
        MARGIN + 4,
        top - (fresh ? 2 : 0),
        fresh ? colors.text : colors.accent,
        'large',
      );
      side.write('HITS', MARGIN + width + 13, top + 2, colors.danger, 'medium');
      side.write(`${combo.damage} DAMAGE`, MARGIN + width + 13, top + 21, colors.text);
    }
    const notice = log.findLast(({ event }) => {
      if (frame - event.frame >= NOTICE_TICKS || !(event.counter || event.type === 'throwBreak')) return false;
      return fighters.some((fighter) => fighter.id === event.other && isAcross(fighter));
    });
    if (notice)
      side.write(notice.event.counter ? 'COUNTER' : 'THROW BREAK', MARGIN, top + 36, colors.meterReady, 'medium');
  }

  private paintTimer({ timer }: SceneRound, colors: HudColors): void {
    const seconds = Math.ceil(timer / 60);
    const { pool } = this.pen;
    pool.rectangle(CENTER - 19, 6, 38, 23, colors.ink);
    pool.rectangle(CENTER - 18, 7, 36, 21, colors.rim);
    pool.rectangle(CENTER - 17, 8, 34, 19, colors.panel);
    const text = timer < 0 ? '--' : String(seconds).padStart(2, '0');
    const color = timer >= 0 && seconds <= 10 ? colors.danger : colors.text;
    const size = text.length > 2 ? 'small' : 'medium';
    this.pen.write(text, CENTER, size === 'small' ? 14 : 10, { size, color, align: 'center' });
  }

  private paintAnnouncement(scene: Scene, colors: HudColors): void {
    const announcement = announcementOf(scene);
    if (!announcement || !scene.round) return;
    const { text, color, detail } = announcement;
    // `over` repeats the words of `result`, so they stay where they are.
    const entry = scene.round.phase === 'over' ? 0 : Math.max(0, 1 - scene.round.phaseTime / 7);
    const large = typeset(text, 'large').width <= SCREEN_WIDTH - 2 * MARGIN;
    const band = Math.round(22 * (1 - entry));
    this.pen.pool.rectangle(0, 110 - band, SCREEN_WIDTH, 2 * band, colors.ink, 0.45);
    const size = large ? 'large' : 'medium';
    const style = { size, color: colors[color], align: 'center', maxWidth: SCREEN_WIDTH - 2 * MARGIN } as const;
    this.pen.write(text, CENTER - entry * entry * 160, large ? 95 : 103, style);
    if (detail) this.pen.write(detail, CENTER, 138, { size: 'medium', color: colors.text, align: 'center' });
  }
}
