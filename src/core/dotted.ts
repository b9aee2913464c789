/** `A.B.C` gives `C`. */
export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** `A.B.C` gives `A.B`, and `A` the empty name of the top namespace. */
export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}
