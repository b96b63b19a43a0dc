import type { Plugin } from 'vite';

/**
 * Declares each chunk's functions as constants, at its top where they were hoisted to anyway. V8 checks before every call
 * that a declared function has not been reassigned, which costs about a twentieth of a tick.
 */
export const constantFunctions = (): Plugin => ({
  name: 'constant-functions',
  renderChunk(code) {
    const hashbang = /^#!.*/.exec(code)?.[0] ?? '';
    const parts = { imports: hashbang, functions: '', rest: '' };
    let done = hashbang.length;
    for (const node of this.parse(code).body) {
      const comments = code.slice(done, node.start);
      const text = code.slice(node.start, node.end);
      done = node.end;
      if (node.type === 'FunctionDeclaration') parts.functions += `${comments}const ${node.id?.name} = ${text};`;
      else parts[node.type === 'ImportDeclaration' ? 'imports' : 'rest'] += comments + text;
    }
    return [parts.imports, parts.functions, parts.rest].join('\n') + code.slice(done);
  },
});
