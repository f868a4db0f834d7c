import { SEVERITIES, type Severity } from '../record/fault.js';
import type { Finding } from './findings.js';

export interface RuleCount {
  rule: string;
  tag: string | undefined;
  severity: Severity;
  count: number;
}

/** Running totals. Plain data, since threads send theirs back. */
export interface Tally {
  records: number;
  recordsWithErrors: number;
  fixable: number;
  fixableIfUnsafe: number;
  /** Diagnostics at or above `--fail-on`, reported or not. */
  failing: number;
  /** Diagnostics that the baseline holds. */
  known: number;
  rules: Map<string, RuleCount>;
}

export const emptyTally = (): Tally => ({
  records: 0,
  recordsWithErrors: 0,
  fixable: 0,
  fixableIfUnsafe: 0,
  failing: 0,
  known: 0,
  rules: new Map(),
});

/** Malformed tags are counted together, or a damaged file could grow the tally without bound. */
export const countedTag = (tag: string | undefined): string | undefined =>
  tag === undefined || /^\w{3}$/.test(tag) ? tag : undefined;

export function count(tally: Tally, { rule, tag: own, severity, fixable }: Finding): void {
  const tag = countedTag(own);
  const key = `${rule} ${tag} ${severity}`;
  const row = tally.rules.get(key);
  if (row) row.count++;
  else tally.rules.set(key, { rule, tag, severity, count: 1 });
  if (fixable === 'safe') tally.fixable++;
  else if (fixable) tally.fixableIfUnsafe++;
}

export function addTally(total: Tally, part: Tally): void {
  for (const key of ['records', 'recordsWithErrors', 'fixable', 'fixableIfUnsafe', 'failing', 'known'] as const)
    total[key] += part[key];
  for (const [key, row] of part.rules)
    total.rules.set(key, { ...row, count: row.count + (total.rules.get(key)?.count ?? 0) });
}

const compareText = (a = '', b = ''): number => Number(a > b) - Number(a < b);

/** Commonest first, in an order that depends on nothing else. */
export const sortedRules = (tally: Tally): RuleCount[] =>
  [...tally.rules.values()].sort(
    (a, b) =>
      b.count - a.count ||
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      compareText(a.rule, b.rule) ||
      compareText(a.tag, b.tag),
  );
