import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { program } from 'commander';
import { writeSheet } from '../../src/sheets/files/output.js';
import { encodePng } from '../../src/sheets/files/png.js';
import type { Figure } from './clip.js';
import { contactSheet } from './contact-sheet.js';
import { buildSheet } from './sheet.js';
import { mannequin } from './starter/mannequin.js';

const CHARACTERS = new URL('../../characters/', import.meta.url);
const sourceOf = (name: string): URL => new URL(`${name}/art/index.ts`, CHARACTERS);
const drawn = readdirSync(CHARACTERS).filter((name) => existsSync(sourceOf(name)));

async function figureOf(name: string): Promise<Figure> {
  if (!drawn.includes(name)) program.error(`No art source for "${name}"; there is some for ${drawn.join(', ')}`);
  return (await import(sourceOf(name).href)).default;
}

program
  .command('sheets [names...]', { isDefault: true })
  .description('write sheet.json and its pages for the named characters, or for all')
  .action(async (names: string[]) => {
    for (const name of names.length > 0 ? names : drawn) {
      const { sheet, paintPage } = buildSheet(name, await figureOf(name));
      writeSheet(fileURLToPath(new URL(name, CHARACTERS)), sheet, paintPage);
      console.log(`${name}: ${Object.keys(sheet.sprites).length} sprites on ${sheet.pages.join(', ')}`);
    }
  });

program
  .command('contact <name> <file>')
  .description("write a PNG of a character's drawings, or the mannequin's, enlarged")
  .option('--only <pattern>', 'a regular expression for names such as idle.0', (text) => new RegExp(text), /./)
  .option('--outfit <name>', 'the palette to use', 'default')
  .option('--zoom <times>', 'a whole number', (text) => Math.max(1, Number.parseInt(text, 10) || 1), 3)
  .option('--boxes', 'draw hurt and hit boxes')
  .action(async (name: string, file: string, options) => {
    const figure = name === 'mannequin' ? mannequin : await figureOf(name);
    writeFileSync(file, encodePng(contactSheet(figure, options), 6));
  });

await program.parseAsync();
