/** A declaration or member that another site documents. Its sources need not be available. */
export interface ForeignSymbol {
  kind: string;
  cName?: string;
  /** The declaration that a member belongs to. */
  owner?: string;
  /** A class's parent and extensions. */
  bases?: readonly string[];
}

/** The symbols of other sites, by their full names. */
export type ForeignSymbols = ReadonlyMap<string, ForeignSymbol>;
