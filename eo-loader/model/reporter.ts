import { problem, type LoaderCode } from '../source/codes.ts';
import { diagnosticAt, type Diagnostic, type Problem } from '../source/diagnostic.ts';
import type { Place, SourceFile } from '../source/source-file.ts';
import { didYouMean } from '../source/suggest.ts';
import type { NameUse } from './types.ts';

/** A suggestion compares a name with every candidate. This limit keeps input with many unknown names fast. */
const MAX_SUGGESTIONS = 500;

const INCLUDE_HINT = "If another library declares it, give the folder of that library's .eo files with -I DIR.";

/** Collects the problems that are found while names are resolved. Problems in included files are ignored. */
export class Reporter {
  readonly #sources: ReadonlyMap<string, SourceFile>;
  readonly #diagnostics: Diagnostic[];
  readonly #suggestions = new Map<string, string | undefined>();
  /** The diagnostics for unknown names that got no hint. */
  readonly #withoutHint: Diagnostic[] = [];

  constructor(sources: readonly SourceFile[], diagnostics: Diagnostic[]) {
    this.#sources = new Map(sources.map((source) => [source.name, source]));
    this.#diagnostics = diagnostics;
  }

  readonly report = (place: Place, found: Problem): Diagnostic | undefined => {
    const source = this.#sources.get(place.file);
    const diagnostic = source && diagnosticAt(source, place, found);
    if (diagnostic) this.#diagnostics.push(diagnostic);
    return diagnostic;
  };

  /** Reports an unknown name. The hint suggests the most similar of the `candidates`, or else is `fallback`. */
  unknown(
    code: LoaderCode,
    use: NameUse & { length?: number },
    message: string,
    candidates: () => Iterable<string>,
    fallback?: string,
  ): void {
    if (!this.#sources.has(use.place.file)) return;
    const key = `${code} ${message} ${use.name}`;
    if (!this.#suggestions.has(key) && this.#suggestions.size < MAX_SUGGESTIONS) {
      this.#suggestions.set(key, didYouMean(use.name, candidates()));
    }
    const hint = this.#suggestions.get(key) ?? fallback;
    const diagnostic = this.report(use.place, problem(code, message, hint, use.length ?? use.name.length));
    if (diagnostic && !hint) this.#withoutHint.push(diagnostic);
  }

  /** Adds the hint about `-I` to one warning only, because a missing library causes many warnings at once. */
  addIncludeHint(): void {
    const first = this.#withoutHint.find(({ code }) => code === 'unknown-parent') ?? this.#withoutHint[0];
    if (first) first.hint = INCLUDE_HINT;
  }
}
