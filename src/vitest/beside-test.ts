import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

/** A relative path counts from the running test's file, as a snapshot's does. */
export function besideTest(path: string | URL): string {
  return typeof path === 'string' ? resolve(dirname(expect.getState().testPath ?? '.'), path) : fileURLToPath(path);
}
