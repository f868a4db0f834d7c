// Works out once for each tag which rules concern it, so that a correct field costs a few table look-ups.
import { RULES } from '../checks/index.js';
import type { Rule, Sign } from '../checks/rule.js';
import { linkedTag } from '../checks/support/links.js';
import { FINAL_PERIOD, INNER_PERIOD, LOOSE_DASH, MAY_BE_BLANK, OTHER_TAG, type RecordView } from '../record/view.js';
import type { ValueDefinition } from '../schema/notation.js';
import { ASCII, type FieldSpec, type IndicatorSpec, type SubfieldSpec } from '../schema/specs.js';
import type { FormatTables, Standard } from '../schema/standard.js';
import { isControlTag, isLocalTag, LEADER } from '../schema/tags.js';
import { ListedValues } from './listed-values.js';
import { type CheckSettings, severityOf } from './policy.js';

// The view knows the first four signs.
/** A code or term that its list does not hold. */
const UNLISTED = 1 << 4;
export const ALWAYS = 1 << 5;
const SIGNS: Record<Sign, number> = {
  'inner-period': INNER_PERIOD,
  'final-period': FINAL_PERIOD,
  'loose-dash': LOOSE_DASH,
  unlisted: UNLISTED,
};

/** What `screen` finds. A subfield may have work for a rule. */
export const WATCHED = ALWAYS | FINAL_PERIOD;
/** Undefined, obsolete, repeated, absent or perhaps blank: a case for the rules on indicators and subfield codes. */
export const NOT_ALL_CURRENT = MAY_BE_BLANK;
export const WRONG_CODE = 1 << 8;
/** An indicator has a meaning that some rule waits for. */
export const AWAITED = 1 << 9;

// What else a character is in a field, as a subfield code and as each indicator.
const NOT_CURRENT = 1 << 10;
const SINGLE = 1 << 11;
const REQUIRED = 1 << 12;
const FIRST_INDICATOR = 16;
const SECOND_INDICATOR = 18;
const CURRENT_INDICATOR = 1;
const AWAITED_INDICATOR = 2;

const UNDEFINED_CODE = NOT_CURRENT | WRONG_CODE;

/** A rule's hook, lifted out so that the engine meets a single shape. */
interface Step<Check> {
  check: Check;
  isPunctuation: boolean;
  needs: number;
}

export class SubfieldPlan {
  readonly spec: SubfieldSpec;
  readonly steps: Step<NonNullable<Rule['subfield']>['check']>[];
  readonly needs: number;
  private readonly listed: ListedValues | undefined;

  constructor(spec: SubfieldSpec, rules: Rule[], standard: Standard) {
    const { list, terms } = spec.definition;
    this.spec = spec;
    this.steps = rules.map(({ subfield, isPunctuation = false }) => ({
      check: subfield!.check,
      isPunctuation,
      needs: subfield!.needs ? SIGNS[subfield!.needs] : ALWAYS,
    }));
    this.needs = this.steps.reduce((all, { needs }) => all | needs, spec.layout ? ALWAYS : 0);
    const listed = list ? standard.codeList(list).current : terms && standard.codeList(terms).terms;
    this.listed = listed && this.needs & UNLISTED ? new ListedValues(listed) : undefined;
  }

  /** Those of the subfield's signs that its rules need. */
  signsOf(view: RecordView, field: number, subfield: number): number {
    const value = view.firstValues[field]! + subfield;
    let signs = ALWAYS | view.kinds[value]!;
    if (this.needs & (INNER_PERIOD | LOOSE_DASH)) signs |= view.innerSigns(value);
    if (this.listed !== undefined && !this.listed.has(view, field, subfield)) signs |= UNLISTED;
    return signs & this.needs;
  }
}

export class FieldPlan {
  readonly spec: FieldSpec;
  readonly designationChecks: NonNullable<Rule['designation']>[];
  readonly steps: Step<NonNullable<Rule['field']>['check']>[];
  /** What `screen` must find for one of the steps to run; `ALWAYS` when it need find nothing. */
  readonly needs: number;
  readonly hasCodedPositions: boolean;
  /** By character code; null until a subfield with that code is met. */
  private readonly subfieldPlans: (SubfieldPlan | null | undefined)[] = new Array(ASCII).fill(undefined);
  private readonly rules: Rule[];
  private readonly standard: Standard;
  /** All that `screen` asks of a character, in one table so that it stays in the processor's cache. */
  private readonly characters = new Int32Array(ASCII).fill(UNDEFINED_CODE);
  private readonly requiredCount: number;

  /** `tag` is what diagnostics will carry, which for an 880 is not the tag of `spec`. */
  constructor(spec: FieldSpec, tag: string, settings: CheckSettings, standard: Standard) {
    // What was inside a field that was retired long ago is not fully known.
    const isKnown = spec.definition.obsolete !== true || !spec.isMarc21;
    this.spec = spec;
    this.standard = standard;
    this.rules = RULES.filter(({ name }) => severityOf(settings, name, tag));
    this.designationChecks = isKnown ? this.rules.flatMap(({ designation }) => designation ?? []) : [];
    const hooks = this.rules.filter(({ field }) => field?.appliesTo(spec));
    this.steps = hooks.map(({ field, isPunctuation = false }) => ({
      check: field!.check,
      isPunctuation,
      needs: field!.needsIndicator ? AWAITED : ALWAYS,
    }));
    this.needs = this.steps.reduce((all, { needs }) => all | needs, 0);
    this.hasCodedPositions = spec.layout !== undefined || spec.hasTypes;
    this.requiredCount = spec.requiredSubfields.length;
    for (const subfield of [spec.subfield('9'), ...spec.subfields]) if (subfield) this.tabulateSubfield(subfield);
    const isAwaited = (meaning: ValueDefinition): boolean =>
      hooks.some(({ field }) => field!.needsIndicator?.(meaning));
    this.tabulateIndicator(spec.indicators[0], FIRST_INDICATOR, isAwaited);
    this.tabulateIndicator(spec.indicators[1], SECOND_INDICATOR, isAwaited);
  }

  private tabulateSubfield({ code, definition, repeatable }: SubfieldSpec): void {
    const at = code.charCodeAt(0);
    const kind = definition.obsolete ? NOT_CURRENT : repeatable ? 0 : SINGLE;
    this.characters[at] = kind | (definition.required ? REQUIRED : 0) | MAY_BE_BLANK | ALWAYS;
    this.subfieldPlans[at] = null;
  }

  private tabulateIndicator(
    { current, choices }: IndicatorSpec,
    shift: number,
    isAwaited: (meaning: ValueDefinition) => boolean,
  ): void {
    for (let code = current.indexOf(1); code >= 0; code = current.indexOf(1, code + 1))
      this.characters[code]! |= CURRENT_INDICATOR << shift;
    if (this.needs & AWAITED)
      for (const [value, meaning] of choices.values ?? [])
        if (isAwaited(meaning)) this.characters[value.charCodeAt(0)]! |= AWAITED_INDICATOR << shift;
  }

  /** Nothing for a subfield that has neither rules nor coded positions. */
  subfieldPlan(code: number): SubfieldPlan | undefined {
    const known = code < ASCII ? this.subfieldPlans[code] : undefined;
    return known === null ? this.planSubfield(code) : known;
  }

  private planSubfield(code: number): SubfieldPlan | undefined {
    const subfield = this.spec.subfieldByCode[code]!;
    const rules = this.rules.filter((rule) => rule.subfield?.appliesTo(subfield, this.spec));
    const plan = rules.length > 0 || subfield.layout ? new SubfieldPlan(subfield, rules, this.standard) : undefined;
    const watch = !plan ? 0 : plan.needs === FINAL_PERIOD ? FINAL_PERIOD : ALWAYS;
    this.characters[code] = (this.characters[code]! & ~WATCHED) | watch;
    this.subfieldPlans[code] = plan;
    return plan;
  }

  /** Tells in one pass which kinds of rule could find anything in a data field. */
  screen(view: RecordView, field: number): number {
    const { characters } = this;
    const { codes, kinds, firstValues } = view;
    const firstCode = view.firstIndicators[field]!;
    const secondCode = view.secondIndicators[field]!;
    const first = firstCode < ASCII ? characters[firstCode]! >> FIRST_INDICATOR : 0;
    const second = secondCode < ASCII ? characters[secondCode]! >> SECOND_INDICATOR : 0;
    let found = 0;
    let seen = 0;
    let required = 0;
    for (let value = firstValues[field]!, end = firstValues[field + 1]!; value < end; value++) {
      const code = codes[value]!;
      const traits = code < ASCII ? characters[code]! : UNDEFINED_CODE;
      // Codes 32 apart share a bit, which at worst calls the rules for nothing.
      const isRepeat = -((seen >> code) & 1);
      seen |= 1 << code;
      found |= traits & (kinds[value]! | ALWAYS | UNDEFINED_CODE | (isRepeat & SINGLE));
      required += traits & ~isRepeat & REQUIRED;
    }
    const isAmiss =
      (found & (NOT_CURRENT | SINGLE)) |
      (~(first & second) & CURRENT_INDICATOR) |
      (required ^ (this.requiredCount * REQUIRED));
    return found | (isAmiss ? NOT_ALL_CURRENT : 0) | ((first | second) & AWAITED_INDICATOR ? AWAITED : 0);
  }
}

/** The plans of one format, made on first use. Null stands for a tag that is local or undefined. */
export class FormatPlan {
  readonly tables: FormatTables;
  private readonly settings: CheckSettings;
  private readonly standard: Standard;
  private readonly byNumber: (FieldPlan | null | undefined)[] = new Array(OTHER_TAG + 1).fill(undefined);
  private readonly local = new Uint8Array(OTHER_TAG + 1);
  private readonly byName = new Map<string, FieldPlan | null>();

  constructor(tables: FormatTables, settings: CheckSettings, standard: Standard) {
    this.standard = standard;
    this.tables = tables;
    this.settings = settings;
  }

  of(view: RecordView, field: number): FieldPlan | null {
    const number = view.tagNumbers[field]!;
    const known = this.byNumber[number];
    return known === undefined ? this.planField(view.tag(field), number) : known;
  }

  /** An 880 is checked as the field that it stands for. */
  ofAlternate(view: RecordView, field: number): FieldPlan | null {
    const standsFor = this.tables.format && linkedTag(view, field);
    const isUsable = standsFor !== undefined && !isControlTag(standsFor) && standsFor !== LEADER;
    return isUsable ? this.standingFor(view.tag(field), standsFor) : this.of(view, field);
  }

  /** True for a numeric tag that MARC 21 leaves to libraries, once `of` has met it. */
  isLocal(view: RecordView, field: number): boolean {
    return this.local[view.tagNumbers[field]!] === 1;
  }

  private planField(tag: string, number: number): FieldPlan | null {
    const plan = this.standingFor(tag, tag);
    if (number === OTHER_TAG) return plan;
    this.byNumber[number] = plan;
    if (this.tables.format && isLocalTag(tag)) this.local[number] = 1;
    return plan;
  }

  /** The plan of a field tagged `tag` that is defined as `definedAs`. */
  private standingFor(tag: string, definedAs: string): FieldPlan | null {
    const spec = this.tables.field(definedAs);
    if (!spec || (spec.isMarc21 && spec.definition.obsolete && isLocalTag(definedAs))) return null;
    const key = tag + definedAs;
    if (!this.byName.has(key)) this.byName.set(key, new FieldPlan(spec, tag, this.settings, this.standard));
    return this.byName.get(key)!;
  }
}
