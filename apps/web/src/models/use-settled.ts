import { useDebouncedValue } from '@mantine/hooks';

/** Follows a value once typing pauses. It compares by content, since a draft is a new object at each render. */
export function useSettled<Value>(value: Value): [settled: Value, isCurrent: boolean] {
  const json = JSON.stringify(value);
  const [settled] = useDebouncedValue(json, 300);
  return [JSON.parse(settled) as Value, settled === json];
}
