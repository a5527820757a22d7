import type { Schemas } from '../../api/client';
import { keyOf, type Expression } from '../expression';

type Path = NonNullable<Schemas['Translation']['paths']>[number];
type Subject = Expression | Schemas['Attestation'];

export interface Node {
  key: string;
  subject: Subject;
  /** Of its centre. */
  x: number;
  y: number;
  width: number;
}

export interface Layout {
  nodes: Node[];
  edges: [Node, Node][];
  /** How many of the paths there was room for. */
  drawn: number;
  height: number;
}

export const NODE_HEIGHT = 44;
const [NARROWEST, WIDEST, GAP, ROW, ROWS] = [96, 170, 8, 74, 5];

/**
 * Five rows, top to bottom: the source, its meanings, pivots, their meanings, the target. A path that would overfill a
 * row is left out, so a phone shows fewer paths instead of smaller words.
 */
export function layOut(source: Expression, paths: Path[], target: Expression, width: number): Layout {
  const room = Math.max(1, Math.floor(width / NARROWEST));
  const rows = Array.from({ length: ROWS }, () => new Map<string, Subject>());
  const chains: string[][] = [];
  for (const { first, pivot, second } of paths) {
    const steps = [source, first, pivot, second, target].map((subject, row) => ({
      subject,
      row: rows[row],
      key: `${row}:${'meaning' in subject ? subject.meaning : keyOf(subject)}`,
    }));
    if (steps.some(({ row, key }) => row?.size === room && !row.has(key))) continue;
    for (const { row, key, subject } of steps) row?.set(key, subject);
    chains.push(steps.map(({ key }) => key));
  }

  const nodes = rows.flatMap((row, depth) => {
    const column = Math.min(WIDEST, width / row.size);
    return [...row].map(([key, subject], place) => ({
      key,
      subject,
      x: width / 2 + (place - (row.size - 1) / 2) * column,
      y: NODE_HEIGHT / 2 + depth * ROW,
      width: column - GAP,
    }));
  });
  const follows = (from: Node, to: Node) =>
    chains.some((chain) => chain.some((key, step) => key === from.key && chain[step + 1] === to.key));
  const edges = nodes.flatMap((from) => nodes.filter((to) => follows(from, to)).map((to): [Node, Node] => [from, to]));
  return { nodes, edges, drawn: chains.length, height: NODE_HEIGHT + (ROWS - 1) * ROW };
}
