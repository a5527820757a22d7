import { resolve } from 'node:path';
import ts from 'typescript';

/** The product's source files, and a checker for their types. */
export function readSource() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    { ...config, include: ['apps', 'libs'] },
    ts.sys,
    resolve('.'),
  );
  // No contract rests on the types of any other package, and reading them would take most of the time.
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => !/\/node_modules\/(?!zod\/|typescript\/)/.test(path) && ts.sys.fileExists(path);
  const program = ts.createProgram(fileNames, { ...options, types: [] }, host);
  const nodes = [];
  const visit = (node) => void (nodes.push(node), ts.forEachChild(node, visit));
  for (const name of fileNames) visit(program.getSourceFile(name));
  return { nodes, checker: program.getTypeChecker() };
}
