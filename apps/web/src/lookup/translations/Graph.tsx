import { VarietyName, Word } from '../../ui/Word';
import { NODE_HEIGHT, type Layout, type Node } from './layout';

function curve(from: Node, to: Node): string {
  const [top, bottom] = [from.y + NODE_HEIGHT / 2, to.y - NODE_HEIGHT / 2];
  const middle = (top + bottom) / 2;
  return `M${from.x},${top} C${from.x},${middle} ${to.x},${middle} ${to.x},${bottom}`;
}

/** Its nodes hold HTML, since SVG's own text can neither find its direction nor end in an ellipsis. */
export function Graph({ layout: { nodes, edges, height }, label }: { layout: Layout; label: string }) {
  return (
    <svg className="graph" role="img" aria-label={label} width="100%" height={height}>
      {edges.map(([from, to]) => (
        <path key={`${from.key}\t${to.key}`} d={curve(from, to)} />
      ))}
      {nodes.map(({ key, subject, x, y, width }) => (
        <foreignObject key={key} x={x - width / 2} y={y - NODE_HEIGHT / 2} width={width} height={NODE_HEIGHT}>
          {'meaning' in subject ? (
            <div data-node="meaning" title={subject.approver}>
              <bdi>{subject.approver}</bdi>
              <small>meaning {subject.meaning}</small>
            </div>
          ) : (
            <div data-node="expression" title={subject.text}>
              <Word variety={subject.variety}>{subject.text}</Word>
              <small>
                <VarietyName uid={subject.variety} />
              </small>
            </div>
          )}
        </foreignObject>
      ))}
    </svg>
  );
}
