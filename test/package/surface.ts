import { readFileSync } from 'node:fs';
import { Node, Project, SyntaxKind } from 'ts-morph';
import { run } from '../harness/shell.js';

const flat = (text) =>
  text
    .replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '')
    .replace(/\s+/g, ' ')
    .replace(/,? ?([)\]])/g, '$1')
    .replace(/([([]) /g, '$1')
    .replace(/[;,]$/, '')
    .trim();
const isOurs = (node) =>
  /\/(src|characters|stages)\//.test(node.getSourceFile().getFilePath()) && !node.getSourceFile().isInNodeModules();
const isPublic = (member) => !/^(private|protected)\b|^#/.test(member.getText());

/** One line for a declaration and one for each member or choice, so that an addition changes no line. */
function linesOf(name, node) {
  if (Node.isInterfaceDeclaration(node) || Node.isClassDeclaration(node)) {
    const members = node.getMembers().filter(isPublic);
    const head = node
      .getText()
      .slice(0, node.getFirstChildByKind(SyntaxKind.OpenBraceToken).getStart() - node.getStart());
    return [
      flat(head.replace(/^(export )?(declare )?/, '')),
      ...members.map((member) => `${name}: ${flat(member.getText())}`),
    ];
  }
  const choices = Node.isTypeAliasDeclaration(node) ? node.getTypeNode() : undefined;
  if (choices && Node.isUnionTypeNode(choices))
    return choices.getTypeNodes().map((choice) => `type ${name} | ${flat(choice.getText())}`);
  return [flat(node.getText().replace(/^(export )?(declare )?/, ''))];
}

/** The declarations of ours that a declaration's public part names. */
function mentionedBy(node) {
  const identifiers = node.getDescendantsOfKind(SyntaxKind.Identifier).filter((identifier) => {
    const parent = identifier.getParent();
    return (
      Node.isTypeReference(parent) ||
      Node.isExpressionWithTypeArguments(parent) ||
      Node.isTypeQuery(parent) ||
      Node.isImportTypeNode(parent)
    );
  });
  return identifiers
    .flatMap(
      (identifier) => (identifier.getSymbol()?.getAliasedSymbol() ?? identifier.getSymbol())?.getDeclarations() ?? [],
    )
    .filter(
      (declaration) =>
        isOurs(declaration) &&
        !Node.isTypeParameterDeclaration(declaration) &&
        !Node.isParameterDeclaration(declaration),
    );
}

const hasDocs = (node) =>
  (Node.isVariableDeclaration(node) ? node.getVariableStatement() : node).getJsDocs?.().length > 0;

/** Every export of every entry point, and every declaration that they lead to, from the built type declarations. */
export function typeSurface(root) {
  const project = new Project({ compilerOptions: { module: 199, moduleResolution: 99, strict: true, types: [] } });
  const { exports } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));
  const lines = [];
  const undocumented = [];
  const declarations = new Set();
  for (const [path, { types }] of Object.entries(exports).filter(([, target]) => target.types)) {
    const entry = project.addSourceFileAtPath(`${root}/${types}`);
    for (const [name, nodes] of entry.getExportedDeclarations()) {
      lines.push(`statedef${path.slice(1)} exports ${name}`);
      if (!nodes.some(hasDocs) && path !== './roster') undocumented.push(`${name} of statedef${path.slice(1)}`);
      for (const node of path === './roster' ? [] : nodes) declarations.add(node);
    }
  }
  project.resolveSourceFileDependencies();
  for (const file of project.getSourceFiles().filter(isOurs)) {
    for (const augmentation of file.getModules().filter((module) => module.getName().includes('vitest'))) {
      for (const node of augmentation.getInterfaces()) declarations.add(node);
    }
  }
  for (const node of declarations) {
    lines.push(...linesOf(node.getSymbol().getName(), node));
    for (const mentioned of mentionedBy(node)) declarations.add(mentioned);
  }
  return { lines: [...new Set(lines)].sort(), undocumented };
}

/** Every command with its arguments and flags, from `--help`. */
export async function commandSurface(root) {
  const help = (...args) => run(root, process.execPath, 'dist/cli.js', ...args, '--help');
  const commands = [...(await help()).split('Commands:')[1].matchAll(/^ {2}([a-z]+) /gm)]
    .map(([, name]) => name)
    .filter((name) => name !== 'help');
  const lines = [];
  for (const name of commands) {
    const text = await help(name);
    lines.push(
      /^Usage: (.*)$/m.exec(text)[1],
      ...[...text.matchAll(/^ {2}(-.*?)(?: {2}|$)/gm)].map(([, flag]) => `statedef ${name} ${flag}`),
    );
  }
  return lines.sort();
}
