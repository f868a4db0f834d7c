import type { Finding } from '../engine/findings.js';

/** Longer values are headings and identifiers, which seldom recur. */
const LONGEST_REPEATED = 16;
const MOST_WITH_ONE_VALUE = 32;

/** Names and lists in parameters come from the tables, so the same ones are the same objects. */
function haveSameParameters(a: Finding, b: Finding): boolean {
  const [first, second] = [a.parameters, b.parameters] as Record<string, unknown>[];
  for (const key in first) if (first[key] !== second![key]) return false;
  return true;
}

const areAlike = (a: Finding, b: Finding): boolean =>
  a.messageId === b.messageId &&
  a.tag === b.tag &&
  a.occurrence === b.occurrence &&
  a.subfield === b.subfield &&
  a.indicator === b.indicator &&
  a.position === b.position &&
  a.severity === b.severity &&
  a.fixable === b.fixable &&
  haveSameParameters(a, b);

/** Real batches repeat one fault in record after record, so its text is made only once. */
export class RepeatCache {
  private readonly make: (finding: Finding) => string;
  private readonly byValue = new Map<string | undefined, { finding: Finding; text: string }[]>();

  constructor(make: (finding: Finding) => string) {
    this.make = make;
  }

  get(finding: Finding): string {
    if ((finding.value?.length ?? 0) > LONGEST_REPEATED) return this.make(finding);
    const known = this.byValue.get(finding.value);
    if (known) for (const entry of known) if (areAlike(entry.finding, finding)) return entry.text;
    const entry = { finding, text: this.make(finding) };
    if (!known) this.byValue.set(finding.value, [entry]);
    else if (known.length < MOST_WITH_ONE_VALUE) known.push(entry);
    return entry.text;
  }

  clear(): void {
    this.byValue.clear();
  }
}
