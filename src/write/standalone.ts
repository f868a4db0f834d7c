// A record as it can stand in a new file of its own serialization, for --valid-to and --invalid-to.
import { MarcheckError } from '../messages/failure.js';
import { runErrors } from '../messages/run.js';
import { printable } from '../messages/wording.js';
import { type InputTraits, OVERSIZED_FRAME } from '../read/serialization.js';
import { marcInJson } from '../record/marcjs.js';
import { plainRecord } from '../record/plain.js';
import type { RecordView } from '../record/view.js';
import { escapeXml, MARC_NAMESPACE, xmlFields } from './serialize.js';

/** Declares on the record the prefixes that an envelope declared for it. */
function withNamespaces(text: string, namespaces: Record<string, string> = {}): string {
  const startTag = text.slice(0, text.indexOf('>'));
  const own = /^<([\w.-]+):/.exec(text)?.[1];
  const tags = text.match(/<[^>]*:[^>]*>/g)?.join('') ?? '';
  const used = new Set(
    Array.from(
      tags.matchAll(/<([\w.-]+):|\s([\w.-]+):[\w.-]+\s*=/g),
      ([, element, attribute]) => (element ?? attribute)!,
    ),
  );
  const declarations = [...used]
    .filter((prefix) => !/^xml(ns)?$/.test(prefix) && !startTag.includes(`xmlns:${prefix}=`))
    .map(
      (prefix) =>
        ` xmlns:${prefix}="${prefix === own ? MARC_NAMESPACE : (namespaces[prefix] ?? `urn:x-prefix:${prefix}`)}"`,
    );
  return text.replace(/^<[^\s/>]+/, (opening) => opening + declarations.join(''));
}

/** A record that is not well-formed gives its sound fields, and its whole text so that nothing is lost. */
function xmlRecord(view: RecordView, text: string, namespaces: InputTraits['namespaces']): string {
  if (!view.isPartial) return withNamespaces(text, namespaces);
  const source = escapeXml(text.split(/\r?\n/).map(printable).join('\n'));
  return `<record>\n${xmlFields(plainRecord(view))}  <unreadable>${source}</unreadable>\n</record>`;
}

function jsonRecord(view: RecordView, text: string): string {
  if (!view.faults.some(({ id }) => id === 'syntax-invalid/json')) return text;
  const { leader, fields } = JSON.parse(marcInJson(plainRecord(view)));
  return JSON.stringify({ leader, fields: [...fields, text] });
}

export function standaloneRecord(
  view: RecordView,
  kind: number,
  { serialization, lineEnd, namespaces }: InputTraits,
): Uint8Array {
  if (kind === OVERSIZED_FRAME && view.start === view.end) throw new MarcheckError(runErrors.oversizedInSplit());
  const bytes = view.bytes.subarray(view.start, view.end);
  // Each is a copy with its own memory, since the batch is reused and a thread sends a view's whole buffer.
  if (serialization === 'marcxml' || serialization === 'json') {
    const text = view.source ?? bytes.toString();
    return new TextEncoder().encode(
      serialization === 'json' ? jsonRecord(view, text) : xmlRecord(view, text, namespaces),
    );
  }
  const isComplete = serialization === 'iso2709' || bytes.at(-1) === lineEnd;
  return new Uint8Array(isComplete ? bytes : Buffer.concat([bytes, Buffer.of(lineEnd)]));
}
