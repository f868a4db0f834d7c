import type { Finding, RecordReport } from '../engine/findings.js';
import { word } from '../messages/faults/index.js';
import type { Language } from '../messages/wording.js';
import { safeJson } from './phrases.js';
import type { Reporter, ReportOptions } from './reporter.js';

function diagnostic({ file, record, id, offset, line }: RecordReport, finding: Finding, language: Language): string {
  const { rule, severity, tag, occurrence, subfield, indicator, position, value, faultLine, fixable } = finding;
  const { message, hint } = word(finding.messageId, finding.parameters, language);
  return safeJson({
    file,
    record,
    id,
    offset,
    line,
    faultLine,
    rule,
    severity,
    tag,
    occurrence,
    subfield,
    indicator,
    position,
    value,
    message,
    hint,
    fixable,
  });
}

export const jsonReporter = ({ language }: ReportOptions): Reporter => ({
  separator: ',',
  head: () => '{"diagnostics":[',
  record: (report) => report.findings.map((finding) => `,\n${diagnostic(report, finding, language)}`).join(''),
  tail: (summary) => `\n],"summary":${safeJson(summary)}}\n`,
});

export const jsonLinesReporter = ({ language, summaryOnly }: ReportOptions): Reporter => ({
  head: () => '',
  record: (report) => report.findings.map((finding) => `${diagnostic(report, finding, language)}\n`).join(''),
  tail: (summary) => (summaryOnly ? `${safeJson({ summary })}\n` : ''),
});
