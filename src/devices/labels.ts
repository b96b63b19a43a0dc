// biome-ignore format: a table
const KEY_LABELS = new Map(Object.entries({
  ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→', Escape: 'Esc',
  Backquote: '`', Minus: '-', Equal: '=', BracketLeft: '[', BracketRight: ']', Backslash: '\\',
  Semicolon: ';', Quote: "'", Comma: ',', Period: '.', Slash: '/',
  NumpadAdd: 'Num +', NumpadSubtract: 'Num -', NumpadMultiply: 'Num *', NumpadDivide: 'Num /', NumpadDecimal: 'Num .',
}));

const D_PAD = ['D-pad ↑', 'D-pad ↓', 'D-pad ←', 'D-pad →'];
const XBOX = ['A', 'B', 'X', 'Y', 'LB', 'RB', 'LT', 'RT', 'View', 'Menu', 'LS', 'RS', ...D_PAD];
const PLAYSTATION = ['✕', '○', '□', '△', 'L1', 'R1', 'L2', 'R2', 'Share', 'Options', 'L3', 'R3', ...D_PAD];
const NINTENDO = ['B', 'A', 'Y', 'X', 'L', 'R', 'ZL', 'ZR', '-', '+', 'LS', 'RS', ...D_PAD];

// biome-ignore format: a table
const DIRECTION_LABELS = new Map(Object.entries({
  hatUp: D_PAD[0], hatDown: D_PAD[1], hatLeft: D_PAD[2], hatRight: D_PAD[3],
  'axis1-': 'Stick ↑', 'axis1+': 'Stick ↓', 'axis0-': 'Stick ←', 'axis0+': 'Stick →',
}));

/** What is printed on a key. `layout` maps codes to characters where the browser knows the user's layout. */
export function keyLabel(code: string, layout?: ReadonlyMap<string, string>): string {
  const printed = layout?.get(code)?.trim();
  // The capital of ß is two letters, which is not what the key shows.
  if (printed) return printed.toUpperCase().length === printed.length ? printed.toUpperCase() : printed;
  return (
    KEY_LABELS.get(code) ??
    code
      .replace(/^(Key|Digit)/, '')
      .replace(/^Numpad/, 'Num ')
      .replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, '$2 $1')
  );
}

/** What is printed on a pad's button, going by the USB vendor number or the name in its id. */
export function padLabel(source: string, pad: { readonly id: string; readonly standard: boolean }): string {
  if (!source.startsWith('button')) return DIRECTION_LABELS.get(source) ?? source.replace('axis', 'Axis ');
  const index = Number(source.slice('button'.length));
  const sony = /(^|Vendor: )0?54c\b|dualshock|dualsense|playstation/i.test(pad.id);
  const nintendo = /(^|Vendor: )0?57e\b|joy-con|nintendo/i.test(pad.id);
  const names = !pad.standard ? [] : sony ? PLAYSTATION : nintendo ? NINTENDO : XBOX;
  return names[index] ?? `Button ${index + 1}`;
}
