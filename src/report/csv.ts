import { word } from '../messages/faults/index.js';
import { printable, shorten } from '../messages/wording.js';
import type { Reporter, ReportOptions } from './reporter.js';

const COLUMNS = [
  'file',
  'record',
  'id',
  'offset',
  'line',
  'rule',
  'severity',
  'tag',
  'occurrence',
  'subfield',
  'indicator',
  'position',
  'value',
  'message',
  'hint',
  'fixable',
] as const;
const SUMMARY_COLUMNS = ['rule', 'tag', 'severity', 'count'] as const;
/** Excel's cells hold 32,767 characters. */
const LONGEST_CELL = 32_000;
/** Where a spreadsheet would start a formula: in a cell, or after a separator if it splits on the other one. */
const FORMULA_START = /^(?=\s*[=+\-@＝＋－＠])|(?<=[,;])(?="*(?:[=+@]|-\S))/g;

export function csvReporter({ language, summaryOnly }: ReportOptions): Reporter {
  // Excel splits on the list separator of its locale, and ignores the byte order mark after a `sep=` line.
  const separator = language === 'fr' ? ';' : ',';
  const cell = (value: string | number | undefined): string => {
    if (typeof value !== 'string') return String(value ?? '');
    const text = shorten(printable(value.normalize()), LONGEST_CELL).replace(FORMULA_START, "'");
    return /[",;]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const row = (cells: readonly (string | number | undefined)[]): string => `${cells.map(cell).join(separator)}\r\n`;
  return {
    head: () => `\ufeff${row(summaryOnly ? SUMMARY_COLUMNS : COLUMNS)}`,
    record: (report) =>
      report.findings
        .map((finding) => {
          const values = { ...report, ...finding, ...word(finding.messageId, finding.parameters, language) };
          return row(COLUMNS.map((column) => values[column]));
        })
        .join(''),
    tail: ({ rules }) =>
      summaryOnly ? rules.map((rule) => row(SUMMARY_COLUMNS.map((column) => rule[column]))).join('') : '',
  };
}
