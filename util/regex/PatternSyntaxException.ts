import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { intArg, nullableStringArg } from '../../lang/support/arguments/arguments';
import { declareClass } from '../../lang/support/classes/classInfo';

const METHOD = 'new PatternSyntaxException';

function messageOf(description: string | null, pattern: string | null, index: number): string {
  const text = `${description}${index >= 0 ? ` near index ${index}` : ''}\n${pattern}`;
  if (pattern === null || index < 0 || index >= pattern.length) return text;
  return `${text}\n${pattern.slice(0, index).replace(/[^\t]/g, ' ')}^`;
}

/** A regular expression is malformed. The message shows it, with a mark under the fault. */
export class PatternSyntaxException extends IllegalArgumentException {
  static {
    declareClass(this, 'java.util.regex.PatternSyntaxException');
  }

  readonly #description: string;
  readonly #pattern: string;
  readonly #index: number;

  constructor(description: string, pattern: string, index: number) {
    super(messageOf(nullableStringArg(description, METHOD), nullableStringArg(pattern, METHOD), intArg(index, METHOD)));
    this.#description = description ?? null;
    this.#pattern = pattern ?? null;
    this.#index = intArg(index, METHOD);
  }

  getDescription(): string {
    return this.#description;
  }

  getPattern(): string {
    return this.#pattern;
  }

  /** Roughly where the fault is, or -1. */
  getIndex(): number {
    return this.#index;
  }
}
