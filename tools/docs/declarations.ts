import { Node, SyntaxKind, type TypeLiteralNode } from 'ts-morph';

/** A doc comment as Markdown. */
export function docsOf(node: Node): string {
  const owner = Node.isVariableDeclaration(node) ? node.getVariableStatementOrThrow() : node;
  const comment = Node.isJSDocable(owner) ? owner.getJsDocs().at(-1) : undefined;
  const [text, ...examples] = (comment?.getInnerText() ?? '').split(/^@example\s*/m).map((part) => part.trim());
  const fenced = examples.map((code) => (code.includes('```') ? code : `\`\`\`ts\n${code}\n\`\`\``));
  return [text.replace(/\{@link (\S+?)\}/g, '`$1`').replace('@deprecated ', ''), ...fenced].join('\n\n');
}

export const isDeprecated = (node: Node): boolean =>
  Node.isJSDocable(node) && node.getJsDocs().some((docs) => docs.getText().includes('@deprecated'));

export const isValue = (node: Node): boolean => Node.isFunctionDeclaration(node) || Node.isVariableDeclaration(node);

const isPublic = (member: Node): boolean => !/^(private|protected)\b|^#/.test(member.getText());

/** The object types written in place in a declaration, unless they lie inside one of its members. */
function literalsIn(node: Node): TypeLiteralNode[] {
  return node.forEachChildAsArray().flatMap((child) => (Node.isTypeLiteral(child) ? [child] : literalsIn(child)));
}

/** An object type is listed member by member if they have comments. Otherwise it stays in the signature. */
const listedLiterals = (node: Node): TypeLiteralNode[] =>
  literalsIn(node).filter((literal) => literal.getDescendantsOfKind(SyntaxKind.JSDoc).length > 0);

export function membersOf(node: Node): Node[] {
  if (Node.isInterfaceDeclaration(node)) return node.getMembers();
  if (Node.isClassDeclaration(node)) return node.getMembers().filter(isPublic);
  return listedLiterals(node).flatMap((literal) => literal.getMembers());
}

export const withMembers = (node: Node): Node[] => [node, ...membersOf(node).flatMap(withMembers)];

/** `keyof typeof TABLE` and `(typeof LIST)[number]` mean nothing to a reader, so their choices are written out. */
function spellChoices(node: Node, signature: string): string {
  let text = signature;
  for (const type of node.getDescendants()) {
    if (!Node.isTypeNode(type) || !/^(keyof typeof \w+|\(typeof \w+\)\[number\])$/.test(type.getText())) continue;
    const choices = type
      .getType()
      .getUnionTypes()
      .map((choice) => choice.getText().replaceAll('"', "'"));
    const union = choices.join(' | ');
    if (union) text = text.replace(type.getText(), Node.isArrayTypeNode(type.getParent()) ? `(${union})` : union);
  }
  return text;
}

/** The declaration on one line, without what is listed below it and without what says nothing to a caller. */
export function signatureOf(node: Node): string {
  const hasBody = Node.isInterfaceDeclaration(node) || Node.isClassDeclaration(node);
  const end = hasBody ? node.getFirstChildByKindOrThrow(SyntaxKind.OpenBraceToken).getStart() : node.getEnd();
  let text = node.getText().slice(0, end - node.getStart());
  for (const literal of hasBody ? [] : listedLiterals(node)) text = text.replace(literal.getText(), '{ … }');
  for (const pattern of node.getDescendantsOfKind(SyntaxKind.ObjectBindingPattern))
    text = text.replace(pattern.getText(), 'options');
  return spellChoices(node, text)
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\b(export|declare|readonly) (?=\w+\??[:(<]|function|class|interface|type|declare|abstract)/g, '')
    .replace(/import\(["'][^"']+["']\)\.|<A>(?=\(this: )|\bthis: On<\w+, \w+>(, )?/g, '')
    .replace(/\s+/g, ' ')
    .replace(/<P extends Payload( = \w+)?>/g, '<P>')
    .replace(/;(?= \}|$)/g, '')
    .trim();
}

/** The declarations that a node's signature names. */
export function mentionedBy(node: Node): Node[] {
  const shown = signatureOf(node).split(/\W+/);
  return node
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .filter((name) => shown.includes(name.getText()))
    .filter((name) => Node.isTypeNode(name.getParent()) || Node.isExpressionWithTypeArguments(name.getParent()))
    .flatMap((name) => (name.getSymbol()?.getAliasedSymbol() ?? name.getSymbol())?.getDeclarations() ?? [])
    .filter((found) => Node.isStatement(found) || Node.isVariableDeclaration(found));
}
