import { literal } from '../../files/source-text.js';

export function gameSource(title: string, hasButtons: boolean): string {
  return `import { defineGame } from 'statedef';
${hasButtons ? "import { buttons } from './buttons.js';\n" : ''}
// Every fighter in characters/ and every stage in stages/ is in the game.
export default defineGame({
  title: ${literal(title)},
  // Replays know the game by this name, so keep it when you change the title.
  name: ${literal(title)},${hasButtons ? '\n  buttons,' : ''}
  // Every fighter gets these modules. Try airTech() or doubleJump() from 'statedef/mechanics'.
  modules: [],
});
`;
}

export function buttonsSource(buttons: readonly string[]): string {
  return `// The game and each fighter import this list, so that a command can say ${literal(`236${buttons[0]}`)}.
export const buttons = ${literal(buttons)} as const;
`;
}

export const TSCONFIG = `{
  "compilerOptions": {
    "target": "ES2022",
    "module": "preserve",
    "moduleResolution": "bundler",
    "lib": ["ES2023", "DOM"],
    "strict": true,
    "resolveJsonModule": true,
    "skipLibCheck": true,
    "noEmit": true
  }
}
`;

export const VITE_CONFIG = `// The tests and every statedef command compile your files with this config.
export default {
  resolve: { tsconfigPaths: true },
};
`;

export const vitestConfig = (viteConfig: string): string => `import { plainPathPlugin } from 'statedef/server';
import { type ConfigEnv, mergeConfig } from 'vitest/config';
import given from './${viteConfig.replace(/ts$/, 'js')}';

// Without this plugin, Vitest finds no file below a folder that has #, ? or % in its name.
export default async (environment: ConfigEnv) => {
  const config: unknown = given;
  return mergeConfig(await (typeof config === 'function' ? config(environment) : config), { plugins: [plainPathPlugin()] });
};
`;

export const GITIGNORE = `node_modules/
dist/
dist.zip
fuzz-failures/
`;
