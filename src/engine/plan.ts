// Works out once for each tag which rules concern it, so that a correct field costs a few table look-ups.
import { RULES } from '../checks/index.js';
import type { Rule, Sign } from '../checks/rule.js';
import type { Field } from '../checks/support/field.js';
import { FINAL_PERIOD, INNER_PERIOD, LOOSE_DASH, OTHER_TAG, type RecordView } from '../record/view.js';
import { ASCII, type FieldSpec, type SubfieldSpec } from '../schema/specs.js';
import type { FormatTables, Standard } from '../schema/standard.js';
import { isLocalTag } from '../schema/tags.js';
import { type CheckSettings, severityOf } from './policy.js';

/** What `screen` finds. */
export const ALL_CURRENT = 0;
export const NOT_ALL_CURRENT = 1;
export const WRONG_CODE = 2;

/** What a subfield code is in a field. */
const UNDEFINED = 0;
const OBSOLETE = 1;
const REPEATABLE = 2;
const SINGLE = 3;

/** For each code, the last field in which it was seen. */
const lastSeen = new Float64Array(ASCII);
let screened = 0;

/** A code or term that its list does not hold. The view knows the other signs. */
const UNLISTED = 8;
const ALWAYS = 16;
const SIGNS: Record<Sign, number> = {
  'inner-period': INNER_PERIOD,
  'final-period': FINAL_PERIOD,
  'loose-dash': LOOSE_DASH,
  unlisted: UNLISTED,
};

/** A rule's hook, lifted out so that the engine meets a single shape. */
interface Step<Check> {
  check: Check;
  isPunctuation: boolean;
  needs: number;
}

export class SubfieldPlan {
  readonly spec: SubfieldSpec;
  readonly steps: Step<NonNullable<Rule['subfield']>['check']>[];
  private readonly needs: number;
  private readonly listed: ReadonlySet<string> | undefined;

  constructor(spec: SubfieldSpec, rules: Rule[], standard: Standard) {
    const { list, terms } = spec.definition;
    this.spec = spec;
    this.steps = rules.map(({ subfield, isPunctuation = false }) => ({
      check: subfield!.check,
      isPunctuation,
      needs: subfield!.needs ? SIGNS[subfield!.needs] : ALWAYS,
    }));
    this.needs = this.steps.reduce((all, { needs }) => all | needs, 0);
    this.listed = list ? standard.codeList(list).current : terms ? standard.codeList(terms).terms : undefined;
  }

  signsOf(field: Field, subfield: number): number {
    const { view, index } = field;
    const value = view.firstValues[index]! + subfield;
    let signs = ALWAYS;
    if (this.needs & (INNER_PERIOD | LOOSE_DASH)) signs |= view.signsOf(value);
    else if (view.lastAscii(value) === '.') signs |= FINAL_PERIOD;
    return this.listed?.has(view.text(index, subfield)) === false ? signs | UNLISTED : signs;
  }
}

export class FieldPlan {
  readonly spec: FieldSpec;
  readonly designationChecks: NonNullable<Rule['designation']>[];
  readonly steps: Step<NonNullable<Rule['field']>['check']>[];
  readonly hasCodedPositions: boolean;
  /** By character code, for the subfields that have rules or coded positions; null until one is met. */
  private readonly subfieldPlans: (SubfieldPlan | null | undefined)[] = new Array(ASCII).fill(undefined);
  private readonly rules: Rule[];
  private readonly standard: Standard;
  private readonly kinds = new Uint8Array(ASCII);
  private readonly requiredCodes: number[];
  /** Set by `screen`: a subfield of the field has rules or coded positions. */
  hasWatchedSubfield = false;

  /** `tag` is what diagnostics will carry, which for an 880 is not the tag of `spec`. */
  constructor(spec: FieldSpec, tag: string, settings: CheckSettings, standard: Standard) {
    // What was inside a field that was retired long ago is not fully known.
    const isKnown = spec.definition.obsolete !== true || !spec.isMarc21;
    this.spec = spec;
    this.standard = standard;
    this.rules = RULES.filter(({ name }) => severityOf(settings, name, tag));
    this.designationChecks = isKnown ? this.rules.flatMap(({ designation }) => designation ?? []) : [];
    this.steps = this.rules.flatMap(({ field, isPunctuation = false }) =>
      field?.appliesTo(spec) ? { check: field.check, isPunctuation, needs: ALWAYS } : [],
    );
    this.hasCodedPositions = spec.layout !== undefined || spec.hasTypes;
    this.requiredCodes = spec.requiredSubfields.map(({ code }) => code.charCodeAt(0));
    for (const [code, subfield] of spec.subfieldByCode.entries()) {
      if (!subfield) continue;
      this.kinds[code] = subfield.definition.obsolete ? OBSOLETE : subfield.repeatable ? REPEATABLE : SINGLE;
      this.subfieldPlans[code] = null;
    }
  }

  subfieldPlan(code: number): SubfieldPlan | undefined {
    const known = this.subfieldPlans[code];
    if (known !== null) return known;
    const subfield = this.spec.subfieldByCode[code]!;
    const rules = this.rules.filter((rule) => rule.subfield?.appliesTo(subfield, this.spec));
    const plan = rules.length > 0 || subfield.layout ? new SubfieldPlan(subfield, rules, this.standard) : undefined;
    this.subfieldPlans[code] = plan;
    return plan;
  }

  /** Tells in one pass whether the rules on indicators and subfield codes could find anything. */
  screen(view: RecordView, field: number): number {
    const { indicators } = this.spec;
    const isCurrent =
      indicators[0].current[view.firstIndicators[field]!] && indicators[1].current[view.secondIndicators[field]!];
    let found = isCurrent ? ALL_CURRENT : NOT_ALL_CURRENT;
    let isWatched = false;
    const stamp = ++screened;
    for (let value = view.firstValues[field]!, end = view.firstValues[field + 1]!; value < end; value++) {
      const code = view.codes[value]!;
      const kind = code < ASCII ? this.kinds[code] : UNDEFINED;
      if (code >= ASCII || kind === UNDEFINED) found |= NOT_ALL_CURRENT | WRONG_CODE;
      if (code >= ASCII) continue;
      if (kind === OBSOLETE || (kind === SINGLE && lastSeen[code] === stamp) || view.mayBeBlank(value))
        found |= NOT_ALL_CURRENT;
      lastSeen[code] = stamp;
      isWatched ||= this.subfieldPlans[code] !== undefined;
    }
    for (const code of this.requiredCodes) if (lastSeen[code] !== stamp) found |= NOT_ALL_CURRENT;
    this.hasWatchedSubfield = isWatched;
    return found;
  }
}

/** The plans of one format, made on first use. Null stands for a tag that is local or undefined. */
export class FormatPlan {
  readonly tables: FormatTables;
  private readonly settings: CheckSettings;
  private readonly standard: Standard;
  private readonly byNumber: (FieldPlan | null | undefined)[] = new Array(OTHER_TAG).fill(undefined);
  private readonly byName = new Map<string, FieldPlan | null>();

  constructor(tables: FormatTables, settings: CheckSettings, standard: Standard) {
    this.standard = standard;
    this.tables = tables;
    this.settings = settings;
  }

  of(view: RecordView, field: number): FieldPlan | null {
    const number = view.tagNumbers[field]!;
    if (number === OTHER_TAG) return this.standingFor(view.tag(field), view.tag(field));
    const known = this.byNumber[number];
    if (known !== undefined) return known;
    this.byNumber[number] = this.standingFor(view.tag(field), view.tag(field));
    return this.byNumber[number];
  }

  /** The plan of a field tagged `tag` that is defined as `definedAs`. */
  standingFor(tag: string, definedAs: string): FieldPlan | null {
    const spec = this.tables.field(definedAs);
    if (!spec || (spec.isMarc21 && spec.definition.obsolete && isLocalTag(definedAs))) return null;
    const key = tag + definedAs;
    if (!this.byName.has(key)) this.byName.set(key, new FieldPlan(spec, tag, this.settings, this.standard));
    return this.byName.get(key)!;
  }
}
