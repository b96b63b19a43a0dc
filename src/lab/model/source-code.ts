import { literal } from '../../files/source-text.js';
import type { Entry } from '../content/content.js';

/** What a test declares itself, and what JavaScript reserves. */
const TAKEN =
  `expect test game play trace roundRules arguments await break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof undefined var void while
  with yield`.split(/\s+/);

function relativePath(folder: string, file: string): string {
  const from = folder.split('/').filter((part) => part !== '' && part !== '.');
  const to = file.replace(/\.ts$/, '.js').split('/');
  while (from.length > 0 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return (from.length > 0 ? '../'.repeat(from.length) : './') + to.join('/');
}

/** The imports of a test file in a folder of the project. */
export class Imports {
  private readonly packages = new Map([
    ['statedef', new Set<string>()],
    ['statedef/roster', new Set<string>()],
    ['statedef/vitest', new Set(['play'])],
    ['vitest', new Set(['expect', 'test'])],
  ]);
  private readonly files: string[] = [];
  private readonly names = new Map<Entry, string>();

  constructor(
    private readonly folder: string,
    private readonly gameFile = 'game.ts',
  ) {}

  named(from: string, name: string): string {
    this.packages.get(from)?.add(name);
    return name;
  }

  /** The project's game, or from 1, one of its further systems. */
  game(system = 0): string {
    const line = `import game from ${literal(relativePath(this.folder, this.gameFile))};`;
    if (!this.files.includes(line)) this.files.push(line);
    return system > 0 ? `game.systems![${system - 1}]` : 'game';
  }

  /** The name by which the test knows a character or stage. */
  entry(entry: Entry): string {
    const known = this.names.get(entry);
    if (known) return known;
    const { item, file = '', bundledAs } = entry;
    const list = item.kind === 'stage' ? 'stages' : 'characters';
    if (!file && !bundledAs) return `${this.game()}.${list}!.find(({ name }) => name === ${literal(item.name)})!`;
    const words = (bundledAs ?? file.split('/')[1]).match(/[a-z\d]+/gi) ?? [];
    const camel = words
      .map((word, i) => (i === 0 ? word[0].toLowerCase() : word[0].toUpperCase()) + word.slice(1))
      .join('');
    const stem = /^[a-z]/.test(camel) ? camel : item.kind + camel;
    let name = stem;
    for (let n = 2; [...TAKEN, ...this.names.values()].includes(name); n++) name = stem + n;
    this.names.set(entry, name);
    if (bundledAs) this.named('statedef/roster', name === bundledAs ? name : `${bundledAs} as ${name}`);
    else this.files.push(`import ${name} from ${literal(relativePath(this.folder, file))};`);
    return name;
  }

  lines(): string[] {
    const used = [...this.packages].filter(([, names]) => names.size > 0);
    return [
      ...used.map(([from, names]) => `import { ${[...names].sort().join(', ')} } from '${from}';`),
      ...this.files,
    ];
  }
}
