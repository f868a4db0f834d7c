import type { Finding, RecordReport } from '../engine/findings.js';
import { word } from '../messages/faults/index.js';
import type { Language } from '../messages/wording.js';
import { safeJson } from './phrases.js';
import { RepeatCache } from './repeat-cache.js';
import type { Reporter, ReportOptions } from './reporter.js';

const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|##/;

/** The keys that say what is wrong, without the opening brace. */
function faultKeys(finding: Finding, language: Language): string {
  const { rule, severity, tag, occurrence, subfield, indicator, position, value, fixable } = finding;
  const { message, hint } = word(finding.messageId, finding.parameters, language);
  const keys = { rule, severity, tag, occurrence, subfield, indicator, position, value, message, hint, fixable };
  // A message is printable already, and the rest of a record's text is short.
  return (UNSAFE.test(`${tag}${subfield}${value}`) ? safeJson(keys) : JSON.stringify(keys)).slice(1);
}

function writer(language: Language, before: string, after: string): Pick<Reporter, 'record' | 'forget'> {
  const cache = new RepeatCache((finding) => faultKeys(finding, language));
  let lastFile: string | undefined;
  let opening = '';
  return {
    forget: () => cache.clear(),
    record({ file, record, id, offset, line, findings }: RecordReport): string {
      if (file !== lastFile) opening = `${before}{"file":${safeJson(file)},`;
      lastFile = file;
      const place = opening + (record === undefined ? '' : `${safeJson({ record, id, offset, line }).slice(1, -1)},`);
      let text = '';
      for (const finding of findings) {
        text +=
          (finding.faultLine === undefined ? place : `${place}"faultLine":${finding.faultLine},`) +
          cache.get(finding) +
          after;
      }
      return text;
    },
  };
}

export const jsonReporter = ({ language }: ReportOptions): Reporter => ({
  ...writer(language, ',\n', ''),
  separator: ',',
  head: () => '{"diagnostics":[',
  tail: (summary) => `\n],"summary":${safeJson(summary)}}\n`,
});

export const jsonLinesReporter = ({ language, summaryOnly }: ReportOptions): Reporter => ({
  ...writer(language, '', '\n'),
  head: () => '',
  tail: (summary) => (summaryOnly ? `${safeJson({ summary })}\n` : ''),
});
