import type { RuleCount } from '../engine/tally.js';
import { reportWords } from '../messages/report.js';
import { figure, type Language } from '../messages/wording.js';
import { colourOf, paletteOf, wrap } from './layout.js';
import type { ReportOptions, Summary } from './reporter.js';

const COMMONEST = 10;

export const selectorOf = ({ rule, tag }: RuleCount): string => (tag ? `${rule}:${tag}` : rule);

/** The sentences that sum a run up, the first of them its totals. */
export function summarySentences(summary: Summary, language: Language): string[] {
  const { partial, failures, baseline, fixable, fixableIfUnsafe } = summary;
  return [
    reportWords.totals[language](summary),
    partial && reportWords.partial[language],
    failures && reportWords.unread[language](failures.length),
    baseline && reportWords.baseline[language](baseline),
    fixable + fixableIfUnsafe > 0 && reportWords.fixable[language](summary),
  ].filter((sentence) => typeof sentence === 'string');
}

function commonest(rules: RuleCount[], { language, hasColour, summaryOnly }: ReportOptions): string[] {
  const paint = paletteOf(hasColour);
  // An error is listed even when warnings outnumber it, since errors are what fails a build.
  const errors = rules.filter(({ severity }) => severity === 'error').slice(0, COMMONEST / 2);
  const others = rules.filter((row) => !errors.includes(row)).slice(0, COMMONEST - errors.length);
  const rows = summaryOnly ? rules : rules.filter((row) => errors.includes(row) || others.includes(row));
  const counts = rows.map(({ count }) => figure(count)[language]);
  const severities = rows.map(({ severity }) => reportWords.severities[severity][language]);
  const widest = (cells: string[]): number => cells.reduce((most, cell) => Math.max(most, cell.length), 0);
  const [countWidth, severityWidth] = [widest(counts), widest(severities)];
  return [
    reportWords.commonest[language],
    ...rows.map((row, i) => {
      const severity = colourOf(paint, row.severity)(severities[i]!.padEnd(severityWidth));
      return `  ${counts[i]!.padStart(countWidth)}  ${severity}  ${paint.dim('--ignore')} ${selectorOf(row)}`;
    }),
    '',
  ];
}

export function summaryText(summary: Summary, options: ReportOptions, folded = 0): string {
  const { language, width } = options;
  if (summary.files === 0 && !summary.partial) return '';
  const [totals = '', ...notes] = summarySentences(summary, language);
  const lines = [
    ...(summary.rules.length > 0 ? commonest(summary.rules, options) : []),
    ...wrap(totals, width).map((line) => paletteOf(options.hasColour).bold(line)),
    ...[...notes, ...(folded > 0 ? [reportWords.folded[language](folded)] : [])].flatMap((note) => wrap(note, width)),
  ];
  return `${lines.join('\n')}\n`;
}
