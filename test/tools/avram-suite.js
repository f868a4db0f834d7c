// Runs the record tests of avram-js (its folder test/suite) through `marcheck --schema`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../bin/marcheck.js', import.meta.url));
const LEADER = '00000nam a2200000 a 4500';

/** The rules that may stand for each Avram error. */
const EQUIVALENTS = {
  undefinedField: ['field-undefined'],
  deprecatedField: ['field-obsolete'],
  nonrepeatableField: ['field-repeated'],
  missingField: ['field-missing'],
  invalidIndicator: ['indicator-invalid'],
  undefinedSubfield: ['subfield-undefined'],
  deprecatedSubfield: ['subfield-obsolete'],
  nonrepeatableSubfield: ['subfield-repeated'],
  missingSubfield: ['subfield-missing'],
  patternMismatch: ['value-invalid', 'position-invalid', 'indicator-invalid'],
  undefinedCode: ['value-invalid', 'position-invalid', 'indicator-invalid'],
  deprecatedCode: ['code-obsolete', 'position-obsolete', 'indicator-obsolete'],
  invalidFlag: ['position-invalid'],
  invalidPosition: ['length-invalid'],
  undefinedCodelist: [],
};

function whyNotApplicable(schema, { record, records, errors = [] }, options) {
  if (records || errors.some(({ error }) => error.startsWith('count'))) return 'counts records or fields';
  if (record.types) return 'record types are given from outside the record';
  if (errors.some(({ error }) => error === 'undefinedCodelist')) return 'reports on the schema, not on the record';
  if (JSON.stringify(record).includes('"occurrence"') || Object.keys(schema.fields).some((id) => id.includes('/')))
    return 'PICA occurrences';
  if (Object.keys(options).some((name) => !(name in EQUIVALENTS))) return 'an option of avram-js';
  return undefined;
}

/** The suite's tags are any text. In MARC a tag has three characters, and a flat field's starts with 00. */
function asMarc(schema, fields) {
  const tags = new Map();
  function tagOf(name) {
    const given = fields.find(({ tag }) => tag === name);
    const defined = schema.fields[name] ?? {};
    const hasIndicators = [given ?? {}, defined].some((each) => 'indicator1' in each || 'indicator2' in each);
    const isFlat = !hasIndicators && !(given ?? defined).subfields;
    if (!tags.has(name)) tags.set(name, String((isFlat ? 1 : 101) + tags.size).padStart(3, '0'));
    return tags.get(name);
  }
  const inJson = ({ tag, value = 'x', indicator1 = ' ', indicator2 = ' ', subfields = ['a', 'x'] }) => ({
    [tagOf(tag)]: tagOf(tag).startsWith('00')
      ? value
      : {
          ind1: indicator1,
          ind2: indicator2,
          // A blank subfield is a fault of its own in MARC.
          subfields: subfields.flatMap((code, i) => (i % 2 ? [] : { [code]: subfields[i + 1].trim() || '_' })),
        },
  });
  const renamed = Object.entries(schema.fields).map(([name, field]) => [tagOf(name), field]);
  return [
    { ...schema, fields: Object.fromEntries(renamed) },
    { leader: LEADER, fields: fields.map(inJson) },
  ];
}

function outcomeOf(schema, test, options, scratch) {
  const [marcSchema, record] = asMarc(schema, test.record.fields ?? test.record);
  const path = join(scratch, 'schema.json');
  writeFileSync(path, JSON.stringify(marcSchema));
  const ignored = Object.keys(options)
    .flatMap((name) => (options[name] ? [] : EQUIVALENTS[name]))
    .flatMap((rule) => ['--ignore', rule]);
  const args = [BIN, '--no-config', '--schema', path, '--format', 'json', ...ignored];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input: JSON.stringify(record) });
  if (status === 2) return `differs: ${stderr}`;
  const found = JSON.parse(stdout).diagnostics.map(({ rule }) => rule);
  const missed = (test.errors ?? []).filter(({ error }) => {
    const index = found.findIndex((rule) => EQUIVALENTS[error]?.includes(rule));
    return index < 0 || !found.splice(index, 1);
  });
  if (missed.length + found.length === 0) return 'passes';
  return `differs: missed [${missed.map(({ error }) => error)}], added [${found}]`;
}

const suite = process.argv[2];
const scratch = mkdtempSync(join(tmpdir(), 'marcheck-avram-'));
const totals = {};
for (const name of readdirSync(suite).filter((each) => each.endsWith('.json'))) {
  for (const [group, { schema, tests, options }] of JSON.parse(readFileSync(join(suite, name), 'utf8')).entries()) {
    for (const [index, test] of tests.entries()) {
      const merged = { ...options, ...test.options };
      const reason = whyNotApplicable(schema, test, merged);
      const outcome = reason ? `does not apply: ${reason}` : outcomeOf(schema, test, merged, scratch);
      totals[outcome] = (totals[outcome] ?? 0) + 1;
      if (outcome !== 'passes') console.log(`${name} ${group + 1}.${index + 1} ${outcome}`);
    }
  }
}
rmSync(scratch, { recursive: true });
console.table(totals);
