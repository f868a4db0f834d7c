import type { Finding } from '../engine/findings.js';
import { countedTag, type RuleCount } from '../engine/tally.js';

/** Lets through the first diagnostics of each rule and tag. Each severity counts apart, so notices never hide an error. */
export class Folder {
  private readonly limit: number | undefined;
  private readonly shown = new Map<string, number>();

  constructor(limit: number | undefined) {
    this.limit = limit;
  }

  admits({ rule, tag, severity }: Finding): boolean {
    if (this.limit === undefined) return true;
    const key = `${rule} ${countedTag(tag)} ${severity}`;
    const shown = this.shown.get(key) ?? 0;
    if (shown < this.limit) this.shown.set(key, shown + 1);
    return shown < this.limit;
  }

  countFolded(rules: RuleCount[]): number {
    return rules.reduce((sum, { count }) => sum + Math.max(0, count - (this.limit ?? count)), 0);
  }
}
