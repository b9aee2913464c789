// Supplies the three functions of ES2024 that eodoc uses and Node 20 lacks.

/**
 * @template Item, Key
 * @param {Iterable<Item>} items
 * @param {(item: Item, index: number) => Key} keyOf
 * @returns {Map<Key, Item[]>}
 */
function groupBy(items, keyOf) {
  const groups = new Map();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

Map.groupBy ??= groupBy;

Object.groupBy ??= (items, keyOf) => Object.setPrototypeOf(Object.fromEntries(groupBy(items, keyOf)), null);

/**
 * @template Value
 * @returns {PromiseWithResolvers<Value>}
 */
function withResolvers() {
  const made = /** @type {PromiseWithResolvers<Value>} */ ({});
  made.promise = new Promise((resolve, reject) => Object.assign(made, { resolve, reject }));
  return made;
}

Promise.withResolvers ??= withResolvers;
