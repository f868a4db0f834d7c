// Definitions in the form that checks read: uniform objects and tables indexed by character code.
import { hex, type Label, typesetFrench } from '../messages/wording.js';
import { once } from './data.js';
import type {
  Constrained,
  Convention,
  FieldDefinition,
  IndicatorDefinition,
  Named,
  PositionDefinition,
  Positions,
  Role,
  SubfieldDefinition,
  ValueDefinition,
} from './notation.js';
import { LEADER } from './tags.js';

export const ASCII = 128;

export function labelOf(named: Omit<Named, 'obsolete'>, fallback = ''): Label {
  const french = named.fr ?? named['fr-model'];
  return { en: named.en ?? french ?? fallback, fr: typesetFrench(french ?? named.en ?? fallback) };
}

/**
 * Gives every definition of one kind the same keys in the same order. V8 reads such objects several times
 * faster than those of JSON.parse, which come in hundreds of shapes.
 */
function uniform<Definition extends object>(
  keys: readonly (keyof Definition)[],
): (definition: Definition) => Definition {
  const blank = Object.fromEntries(keys.map((key) => [key, undefined]));
  return (definition) => Object.assign({}, blank, definition);
}

const COMMON = ['en', 'fr', 'fr-model', 'obsolete'] as const;
const LIMITS = [...COMMON, 'values', 'pattern', 'expected'] as const;
const uniformValue = uniform<ValueDefinition>([
  ...COMMON,
  'successor',
  'source',
  'vocabulary',
  'forename',
  'traced-by',
  'punctuation',
  'dates',
  'former-dates',
  'former-unless',
  'headings',
  'unestablished',
]);
const uniformIndicator = uniform<IndicatorDefinition>([...LIMITS, 'nonfiling', 'governs-source']);
const uniformPosition = uniform<PositionDefinition>([
  ...LIMITS,
  'each',
  'list',
  'holds',
  'former-codes',
  'local-codes',
  'no-fill',
  'no-blank',
  'unconfirmed',
]);
const uniformSubfield = uniform<SubfieldDefinition>([
  ...LIMITS,
  'repeatable',
  'required',
  'unless',
  'role',
  'holds',
  'list',
  'terms',
  'unusual',
  'adjacent',
  'order',
  'after',
  'after-number',
  'tolerated',
  'length',
  'positions',
]);

/** A key of `values` is a code, `#` for each blank, or a range of digits. */
function codesOf(key: string): string[] {
  if (key[0] === '#' && /^#+$/.test(key)) return [' '.repeat(key.length)];
  return key[1] === '-' && /^\d-\d$/.test(key) ? [...'0123456789'.slice(Number(key[0]), Number(key[2]) + 1)] : [key];
}

/** What a value may be: one of `values`, a match of `pattern`, or anything when neither is given. */
export class Choices {
  readonly values: Map<string, ValueDefinition> | undefined;
  readonly pattern: RegExp | undefined;
  readonly expected: Label | undefined;
  readonly current: string[];

  constructor({ values, pattern, expected }: Constrained) {
    this.values = values && new Map();
    this.current = [];
    for (const key in values) {
      const value = uniformValue(values[key]!);
      for (const code of codesOf(key)) {
        this.values!.set(code, value);
        if (!value.obsolete) this.current.push(code);
      }
    }
    this.current.sort();
    this.pattern = pattern === undefined ? undefined : new RegExp(`^(?:${pattern})$`, 'su');
    this.expected = pattern === undefined ? undefined : labelOf(expected ?? {}, pattern);
  }

  get isLimited(): boolean {
    return this.values !== undefined || this.pattern !== undefined;
  }

  /** True for an obsolete value too. */
  allows(value: string): boolean {
    return (this.values?.has(value) ?? true) && (this.pattern?.test(value) ?? true);
  }

  /** For each ASCII character, 1 when it is a current value by itself. */
  tabulate(): Uint8Array {
    const table = new Uint8Array(ASCII);
    if (!this.isLimited) return table.fill(1);
    const candidates = this.values ? this.current : Array.from(table, (_, code) => String.fromCharCode(code));
    for (const value of candidates) if (value.length === 1 && this.allows(value)) table[value.charCodeAt(0)] = 1;
    return table;
  }
}

const BLANK_ONLY: Named & Constrained = {
  en: 'Undefined',
  fr: 'Non défini',
  values: { '#': { en: 'Undefined', fr: 'Non défini' } },
};

export class IndicatorSpec {
  readonly definition: IndicatorDefinition;
  readonly name: Label;
  readonly choices: Choices;
  readonly current: Uint8Array;
  /** By character code. */
  readonly meanings: (ValueDefinition | undefined)[] = new Array(ASCII).fill(undefined);

  constructor(definition: IndicatorDefinition | 'any') {
    this.definition = uniformIndicator(definition === 'any' ? {} : definition);
    this.name = labelOf(this.definition);
    this.choices = new Choices(this.definition);
    this.current = this.choices.tabulate();
    for (const [value, meaning] of this.choices.values ?? [])
      if (value.length === 1) this.meanings[value.charCodeAt(0)] = meaning;
  }
}

const undefinedIndicator = once(() => new IndicatorSpec(BLANK_ONLY));

const indicatorSpec = (definition: FieldDefinition['ind1']): IndicatorSpec =>
  definition === undefined ? undefinedIndicator() : new IndicatorSpec(definition);

export class PositionSpec {
  /** As written in the standard: `06`, `35-37`. */
  readonly range: string;
  readonly start: number;
  /** One past the last character. */
  readonly end: number;
  readonly definition: PositionDefinition;
  readonly name: Label;
  readonly choices: Choices;
  /** True when each character is a code of its own. */
  readonly each: boolean;
  /** Characters that are right anywhere in this position, which spares most values any further test. */
  readonly current: Uint8Array;
  /** The last value found right, which the next record often repeats. */
  lastAccepted = '';

  constructor(range: string, definition: PositionDefinition | 'undefined') {
    const [start = 0, last = start] = range.split('-').map(Number);
    this.range = range;
    this.start = start;
    this.end = last + 1;
    this.definition = uniformPosition(definition === 'undefined' ? BLANK_ONLY : definition);
    const isVacant = definition === 'undefined' || Boolean(definition.obsolete);
    this.name = labelOf(this.definition);
    this.choices = new Choices(isVacant ? BLANK_ONLY : this.definition);
    this.each = isVacant || Boolean(this.definition.each);
    const isTabulated = (this.each || start === last) && !this.definition.list;
    this.current = isTabulated ? this.choices.tabulate() : new Uint8Array(ASCII);
  }
}

/** The coded positions of a leader, a control field or a subfield. */
export interface Layout {
  name: Label;
  positions: PositionSpec[];
  /** By the index of their first character. */
  byStart: (PositionSpec | undefined)[];
  /** Matches when every position that a table can judge is current, which leaves only `untabulated` to look at. */
  allCurrent: RegExp;
  untabulated: PositionSpec[];
  shortest: number;
  longest: number;
  allowsFill: boolean;
  /** Its length before its last position was defined. */
  formerLength: number | undefined;
}

function compilePositions(
  written: Positions,
  allowsFill: boolean,
): Pick<Layout, 'positions' | 'byStart' | 'allCurrent' | 'untabulated'> {
  const positions = Object.entries(written)
    .map(([range, position]) => new PositionSpec(range, position))
    .filter(({ choices, definition }) => choices.isLimited || definition.list || definition.holds)
    .sort((a, b) => a.start - b.start);
  const untabulated: PositionSpec[] = [];
  let pattern = '';
  let reached = 0;
  for (const position of positions) {
    const { start, end, current, definition } = position;
    let codes = allowsFill && !definition['no-fill'] ? '|' : '';
    for (let code = current.indexOf(1); code >= 0; code = current.indexOf(1, code + 1)) codes += `\\x${hex(code)}`;
    if (!current.includes(1) || start < reached) untabulated.push(position);
    else {
      const local = definition['local-codes']?.replace(/\W/g, '\\$&') ?? '';
      // Written out, since V8 compiles a counted repeat as a loop.
      pattern += '.'.repeat(start - reached) + `[${codes}${local}]`.repeat(end - start);
      reached = end;
    }
  }
  const byStart: PositionSpec[] = [];
  for (const position of positions) byStart[position.start] ??= position;
  return { positions, byStart, allCurrent: new RegExp(`^${pattern}`, 's'), untabulated };
}

const extentOf = (positions: Positions = {}): number =>
  Math.max(0, ...Object.keys(positions).map((range) => Number(range.split('-').at(-1)) + 1));

export class SubfieldSpec {
  readonly code: string;
  readonly definition: SubfieldDefinition;
  readonly name: Label;
  readonly role: Role | undefined;
  /** False for a code, a link or an identifier. */
  readonly isWording: boolean;
  readonly repeatable: boolean;
  readonly choices: Choices;
  readonly layout: Layout | undefined;

  constructor(code: string, definition: SubfieldDefinition, isMarc21: boolean) {
    const { positions } = definition;
    this.code = code;
    this.definition = uniformSubfield(definition);
    this.name = labelOf(definition, `$${code}`);
    this.role = definition.role ?? (code >= '0' && code <= '9' ? 'control' : undefined);
    this.isWording = this.role !== 'control' && this.role !== 'relationship';
    this.repeatable = definition.repeatable ?? false;
    this.choices = new Choices(definition);
    // MARC 21 lets a control subfield stop after any position. Avram requires every position and sets no end.
    this.layout = positions && {
      name: this.name,
      ...compilePositions(positions, isMarc21),
      shortest: definition.length ?? (isMarc21 ? 1 : extentOf(positions)),
      longest: isMarc21 ? extentOf(positions) : Number.POSITIVE_INFINITY,
      allowsFill: isMarc21,
      formerLength: undefined,
    };
  }
}

const LOCAL_SUBFIELD: SubfieldDefinition = { en: 'Local data', fr: 'Données locales', repeatable: true };

export class FieldSpec {
  readonly tag: string;
  /** False under an Avram schema, where none of MARC 21's allowances for local use and fill characters apply. */
  readonly isMarc21: boolean;
  readonly definition: FieldDefinition;
  readonly name: Label;
  readonly repeatable: boolean;
  readonly indicators: readonly [IndicatorSpec, IndicatorSpec];
  readonly subfields: SubfieldSpec[];
  /** Indexed by character code; also holds the local $9. */
  readonly subfieldByCode: (SubfieldSpec | undefined)[] = new Array(ASCII).fill(undefined);
  readonly requiredSubfields: SubfieldSpec[];
  /** The codes that are not obsolete, as a message lists them. */
  readonly currentCodes: string;
  readonly choices: Choices;
  /** The positions common to all types. */
  readonly layout: Layout | undefined;
  readonly hasTypes: boolean;
  /** Each layout is compiled when a record first calls for it. */
  private readonly types: { first: string | undefined; leader: string[]; layout(): Layout }[];
  private readonly conventions: ReadonlySet<Convention>;

  constructor(tag: string, definition: FieldDefinition, isMarc21: boolean) {
    this.tag = tag;
    this.isMarc21 = isMarc21;
    this.definition = definition;
    this.name = labelOf(definition, tag);
    this.repeatable = definition.repeatable ?? false;
    this.conventions = new Set(definition.conventions);
    this.indicators = [indicatorSpec(definition.ind1), indicatorSpec(definition.ind2)];
    this.subfields = Object.entries(definition.subfields ?? {})
      .map(([code, subfield]) => new SubfieldSpec(code, subfield, isMarc21))
      .sort((a, b) => Number(a.code < 'a') - Number(b.code < 'a'));
    const local = isMarc21 ? [new SubfieldSpec('9', LOCAL_SUBFIELD, true)] : [];
    for (const subfield of [...local, ...this.subfields]) this.subfieldByCode[subfield.code.charCodeAt(0)] = subfield;
    this.requiredSubfields = this.subfields.filter((subfield) => subfield.definition.required);
    this.currentCodes = this.subfields.flatMap(({ code, definition }) => (definition.obsolete ? [] : code)).join(' ');
    this.choices = new Choices(definition);

    const layoutOf = (positions: Positions, length?: number, shortest = length, formerLength?: number): Layout => ({
      name: this.name,
      ...compilePositions(positions, isMarc21 && tag !== LEADER),
      shortest: shortest ?? extentOf(positions),
      longest: length ?? Number.POSITIVE_INFINITY,
      allowsFill: isMarc21 && tag !== LEADER,
      formerLength,
    });
    const { positions, length, types } = definition;
    this.layout = positions || length ? layoutOf(positions ?? {}, length) : undefined;
    this.types = Object.values(types ?? {}).map((type) => ({
      first: type.first,
      leader: type.leader ?? [],
      layout: once(() =>
        layoutOf({ ...positions, ...type.positions }, type.length ?? length, type.shortest, type['former-length']),
      ),
    }));
    this.hasTypes = this.types.length > 0;
  }

  follows(convention: Convention): boolean {
    return this.conventions.has(convention);
  }

  subfield(code: string): SubfieldSpec | undefined {
    return this.subfieldByCode[code.charCodeAt(0)];
  }

  layoutFor(text: string, leader: string): Layout | undefined {
    for (const { first, leader: conditions, layout } of this.types) {
      if (first !== undefined && text !== '' && first.includes(text[0]!)) return layout();
      for (const condition of conditions) {
        const type = condition.indexOf(leader[6] ?? '?');
        const slash = type < 0 ? -1 : condition.indexOf('/');
        if (type >= 0 && (slash < 0 || (type < slash && condition.includes(leader[7] ?? '?', slash)))) return layout();
      }
    }
    return this.layout;
  }
}
