import ts from 'typescript';

const isKebab = (text) => /^[a-z\d]+(-[a-z\d]+)+$/.test(text);
const isNamedCode = (node) => node.name?.text === 'code';
const nameOf = (taker) => (taker.name ?? taker.parent.name)?.text;
const calleeOf = ({ expression }) => (expression.name ?? expression).text;
const libraryOf = (node) => node.getSourceFile().fileName.split('/src/').slice(0, -1).join();

/** The literal texts that are passed as a parameter called `code`, or put in a field of that name. */
export function codesIn({ nodes, checker }) {
  const takers = new Set(
    nodes.filter((node) => ts.isParameter(node) && isNamedCode(node)).map(({ parent }) => nameOf(parent)),
  );

  function textsOf(node) {
    if (ts.isStringLiteralLike(node)) return [node.text];
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(textsOf);
    if (ts.isBinaryExpression(node)) return [node.left, node.right].flatMap(textsOf);
    if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(textsOf);
    if (ts.isCallExpression(node) && node.expression.name?.text === 'enum') return textsOf(node.arguments[0]);
    if (ts.isTemplateExpression(node)) return filledIn(node);
    if (ts.isElementAccessExpression(node)) {
      const table = checker.getSymbolAtLocation(node.expression)?.valueDeclaration?.initializer;
      return table?.properties?.flatMap(({ initializer }) => textsOf(initializer)) ?? [];
    }
    if (!ts.isIdentifier(node)) return [];
    const type = checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).flatMap((each) => (each.isStringLiteral() ? each.value : []));
  }

  function filledIn(template) {
    if (!template.getText().includes('-')) return [];
    let texts = [template.head.text];
    for (const { expression, literal } of template.templateSpans) {
      const values = valuesOf(expression);
      if (values.length === 0) throw new Error(`The codes that ${template.getText()} makes cannot be listed`);
      texts = texts.flatMap((start) => values.map((value) => start + value + literal.text));
    }
    return texts;
  }

  /** Of `noun` in `unknown-${noun}`: what its library passes for that parameter, or else gives a field of that name. */
  function valuesOf(name) {
    const declaration = checker.getSymbolAtLocation(name)?.valueDeclaration;
    const { parent: taker } = declaration;
    const sources = ts.isParameter(declaration)
      ? nodes
          .filter(
            (node) =>
              ts.isCallExpression(node) && calleeOf(node) === nameOf(taker) && libraryOf(node) === libraryOf(name),
          )
          .filter((call) => checker.getResolvedSignature(call).declaration === taker)
          .map((call) => call.arguments[taker.parameters.indexOf(declaration)])
      : nodes
          .filter(
            (node) =>
              ts.isPropertyAssignment(node) && node.name.text === name.text && libraryOf(node) === libraryOf(name),
          )
          .map(({ initializer }) => initializer);
    return sources.flatMap(textsOf);
  }

  /** Asking the checker is slow, so it is not asked about calls that cannot be meant. */
  function mayPassCode({ expression: callee, arguments: given = [] }) {
    if (ts.isParenthesizedExpression(callee) || callee.kind === ts.SyntaxKind.SuperKeyword) return true;
    if (ts.isIdentifier(callee))
      return takers.has(callee.text) || given.some((each) => ts.isStringLiteral(each) && isKebab(each.text));
    return takers.has(callee.name?.text) && given.some((each) => /^[`'].*-|\? '/.test(each.getText()));
  }

  function passedBy(call) {
    const type = checker.getTypeAtLocation(call.expression);
    const [signature] = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    const argument = call.arguments?.[signature?.parameters.findIndex(({ name }) => name === 'code')];
    return argument ? textsOf(argument) : [];
  }

  const codes = nodes.flatMap((node) => {
    if (ts.isPropertyAssignment(node) && isNamedCode(node)) return textsOf(node.initializer).filter(isKebab);
    return (ts.isCallExpression(node) || ts.isNewExpression(node)) && mayPassCode(node) ? passedBy(node) : [];
  });
  return [...new Set(codes)].filter(Boolean).sort();
}
