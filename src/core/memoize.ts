/** Remembers what `compute` gives for each project, or any other object, for as long as that lives. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined && !values.has(key)) values.set(key, (value = compute(key)));
    return value as Value;
  };
}

/** Like `memoize`, for each pair of an object and an item. Any further arguments must follow from the item. */
export function memoizePairs<Key extends object, Item, Rest extends unknown[], Value>(
  compute: (key: Key, item: Item, ...rest: Rest) => Value,
): (key: Key, item: Item, ...rest: Rest) => Value {
  const valuesOf = memoize<Key, Map<Item, Value>>(() => new Map());
  return (key, item, ...rest) => {
    const values = valuesOf(key);
    let value = values.get(item);
    if (value === undefined) values.set(item, (value = compute(key, item, ...rest)));
    return value;
  };
}
