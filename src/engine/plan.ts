// Works out once for each tag which rules concern it, so that a correct field costs a few table look-ups.
import { RULES } from '../checks/index.js';
import type { Rule } from '../checks/rule.js';
import { OTHER_TAG, type RecordView } from '../record/view.js';
import { ASCII, type FieldSpec } from '../schema/specs.js';
import type { FormatTables } from '../schema/standard.js';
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

export class FieldPlan {
  readonly spec: FieldSpec;
  readonly designationRules: Rule[];
  readonly fieldRules: Rule[];
  /** By character code. */
  readonly subfieldRules: (Rule[] | undefined)[] = new Array(ASCII).fill(undefined);
  readonly hasCodedPositions: boolean;
  private readonly kinds = new Uint8Array(ASCII);
  private readonly isWatched = new Uint8Array(ASCII);
  private readonly requiredCodes: number[];
  /** Set by `screen`: a subfield of the field has rules or coded positions. */
  hasWatchedSubfield = false;

  /** `tag` is what diagnostics will carry, which for an 880 is not the tag of `spec`. */
  constructor(spec: FieldSpec, tag: string, settings: CheckSettings) {
    const { obsolete } = spec.definition;
    // What was inside a field that was retired long ago is not fully known.
    const isKnown = obsolete !== true;
    const rules = RULES.filter(({ name }) => severityOf(settings, name, tag));
    this.spec = spec;
    this.designationRules = rules.filter((rule) => rule.designation && (isKnown || !spec.isMarc21));
    this.fieldRules = rules.filter((rule) => rule.field?.appliesTo(spec));
    this.hasCodedPositions = spec.layout !== undefined || spec.typedLayouts.length > 0;
    this.requiredCodes = spec.requiredSubfields.map(({ code }) => code.charCodeAt(0));
    for (const [code, subfield] of spec.subfieldByCode.entries()) {
      if (!subfield) continue;
      const own = rules.filter((rule) => rule.subfield?.appliesTo(subfield, spec));
      this.kinds[code] = subfield.definition.obsolete ? OBSOLETE : subfield.repeatable ? REPEATABLE : SINGLE;
      if (own.length > 0) this.subfieldRules[code] = own;
      if (own.length > 0 || subfield.layout) this.isWatched[code] = 1;
    }
  }

  /** Tells in one pass whether the rules on indicators and subfield codes could find anything. */
  screen(view: RecordView, field: number): number {
    const { indicators } = this.spec;
    const isCurrent =
      indicators[0].current[view.firstIndicators[field]!] && indicators[1].current[view.secondIndicators[field]!];
    let found = isCurrent ? ALL_CURRENT : NOT_ALL_CURRENT;
    let watched = 0;
    const stamp = ++screened;
    for (let value = view.firstValues[field]!, end = view.firstValues[field + 1]!; value < end; value++) {
      const code = view.codes[value]!;
      const kind = code < ASCII ? this.kinds[code] : UNDEFINED;
      if (code >= ASCII || kind === UNDEFINED) found |= NOT_ALL_CURRENT | WRONG_CODE;
      if (code >= ASCII) continue;
      if (kind === OBSOLETE || (kind === SINGLE && lastSeen[code] === stamp) || view.mayBeBlank(value))
        found |= NOT_ALL_CURRENT;
      lastSeen[code] = stamp;
      watched |= this.isWatched[code]!;
    }
    for (const code of this.requiredCodes) if (lastSeen[code] !== stamp) found |= NOT_ALL_CURRENT;
    this.hasWatchedSubfield = watched !== 0;
    return found;
  }
}

/** The plans of one format, made on first use. Null stands for a tag that is local or undefined. */
export class FormatPlan {
  readonly tables: FormatTables;
  private readonly settings: CheckSettings;
  private readonly byNumber: (FieldPlan | null | undefined)[] = new Array(OTHER_TAG).fill(undefined);
  private readonly byName = new Map<string, FieldPlan | null>();

  constructor(tables: FormatTables, settings: CheckSettings) {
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
    if (!this.byName.has(key)) this.byName.set(key, new FieldPlan(spec, tag, this.settings));
    return this.byName.get(key)!;
  }
}
