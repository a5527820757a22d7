/** A score or weight, with a bar that compares it to the best. */
export function Strength({ name, value, best }: { name: string; value: number; best: number }) {
  return (
    <span className="strength">
      <span aria-hidden style={{ backgroundSize: `${best > 0 ? (100 * value) / best : 0}% 100%` }} />
      {name} {value.toLocaleString('en', { maximumFractionDigits: 1 })}
    </span>
  );
}
