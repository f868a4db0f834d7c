import { RULES, RULES_BY_NAME } from '../checks/index.js';
import { judgeCoded, withBlanks } from '../checks/support/coded.js';
import type { PunctuationMode, RecordContext } from '../checks/support/context.js';
import { ALTERNATE_SCRIPT_TAG, Field } from '../checks/support/field.js';
import { linkedTag } from '../checks/support/links.js';
import { MESSAGES, type MessageId, type ParametersOf } from '../messages/faults/index.js';
import { isUnimarc } from '../read/detect.js';
import { LEADER_LENGTH } from '../read/iso2709/bytes.js';
import { MOST_DIAGNOSTICS_PER_RECORD } from '../read/limits.js';
import { type Fault, isAtLeast, type Place, ruleOf, type Severity } from '../record/fault.js';
import { CONTROL_FIELD, DAMAGED_TEXT, MALFORMED, RecordView } from '../record/view.js';
import { data } from '../schema/data.js';
import type { FieldSpec, Layout } from '../schema/specs.js';
import { type FormatTables, Standard } from '../schema/standard.js';
import { isControlTag, isLocalTag, LEADER } from '../schema/tags.js';
import { ALL_CURRENT, type FieldPlan, FormatPlan, WRONG_CODE } from './plan.js';
import { type CheckSettings, severityOf } from './policy.js';
import { TagIndex } from './tag-index.js';

/** A fault that the settings let through. */
export interface Reported extends Fault {
  rule: string;
  tag: string | undefined;
  severity: Severity;
  /** The index of its field, or -1. */
  field: number;
}

const RECORD_CHECKS = RULES.flatMap(({ record }) => record ?? []);
const CODED_CHECKS = RULES.flatMap(({ coded }) => coded ?? []);
const RULE_OF = new Map((Object.keys(MESSAGES) as MessageId[]).map((id) => [id, RULES_BY_NAME.get(ruleOf(id))!.name]));
const RECORD_TYPE = 6;

/** Runs the rules over one record at a time. It is also the context that they see. */
export class Checker implements RecordContext {
  readonly standard: Standard;
  readonly punctuation: PunctuationMode;
  view = new RecordView();
  tables!: FormatTables;
  leader = '';
  fixedData = '';

  private readonly settings: CheckSettings;
  private readonly formatPlans = new Map<string, FormatPlan | undefined>();
  private readonly plans: (FieldPlan | null)[] = [];
  private readonly tags = new TagIndex();
  private reported: Reported[] = [];
  private omitted = 0;
  private worstOmitted: Severity = 'notice';

  constructor(settings: CheckSettings) {
    this.settings = settings;
    this.standard = new Standard(settings.practice);
    this.punctuation = settings.punctuation;
  }

  /** `alsoCheck` is called after the rules, if the record's format is known. */
  check(view: RecordView, alsoCheck?: (context: RecordContext) => void): Reported[] {
    this.view = view;
    this.reported = [];
    this.omitted = 0;
    this.worstOmitted = 'notice';
    const format = this.chooseFormat();
    if (format) this.prepare(format);
    for (const { id, parameters, place } of view.faults) {
      const isLocal = place.isMildIfLocal && format && !this.specOf(place.field!) && isLocalTag(view.tag(place.field!));
      this.report(id, parameters as never, isLocal ? { ...place, atMost: 'notice' } : place);
    }
    if (format) {
      this.checkLeader();
      for (const check of RECORD_CHECKS) check(this);
      for (let field = 0; field < view.fieldCount; field++) {
        const plan = this.plans[field];
        if (plan && view.has(field, CONTROL_FIELD)) this.checkControlField(field, plan);
        else if (plan) this.checkDataField(field, plan);
      }
      alsoCheck?.(this);
    }
    if (this.omitted > 0) this.reportOmitted();
    return this.reported;
  }

  specOf(field: number): FieldSpec | undefined {
    return this.plans[field]?.spec;
  }

  findField(pattern: string): number {
    return this.tags.find(pattern);
  }

  isRepeat(field: number): boolean {
    return this.tags.isRepeat(field);
  }

  cataloguingSource(code: string): string | undefined {
    const field = this.findField('040');
    const subfield = field < 0 ? -1 : this.view.findSubfield(field, code);
    return subfield < 0 ? undefined : this.view.text(field, subfield).trim();
  }

  report<Id extends MessageId>(id: Id, parameters: ParametersOf<Id>, place: Place): void {
    const rule = RULE_OF.get(id)!;
    const { field } = place;
    const tag = field === undefined ? place.tag : this.view.tag(field);
    const severity = severityOf(this.settings, rule, tag, place.atMost);
    if (!severity) return;
    if (this.reported.length < MOST_DIAGNOSTICS_PER_RECORD)
      this.keep({ id, parameters, place, rule, tag, severity, field: field ?? -1 });
    else {
      this.omitted++;
      if (isAtLeast(severity, this.worstOmitted)) this.worstOmitted = severity;
    }
  }

  /** Keeps the list in the order of the fields, which is nearly the order of arrival. */
  private keep(found: Reported): void {
    const { reported } = this;
    let at = reported.length;
    for (; at > 0 && reported[at - 1]!.field > found.field; at--) reported[at] = reported[at - 1]!;
    reported[at] = found;
  }

  /** As severe as the worst that it stands for, so that the limit neither passes nor fails a record by itself. */
  private reportOmitted(): void {
    const parameters = { omitted: this.omitted, limit: MOST_DIAGNOSTICS_PER_RECORD };
    const rule = 'too-many-diagnostics';
    this.reported.push({
      id: rule,
      parameters,
      place: {},
      rule,
      tag: undefined,
      severity: this.worstOmitted,
      field: -1,
    });
  }

  /** Nothing for a record that gets only the checks of structure. */
  private chooseFormat(): FormatPlan | undefined {
    const { view } = this;
    const { leader } = view;
    const isForeign = this.settings.practice.schema !== undefined;
    if (leader === undefined && !isForeign) {
      if (!view.isPartial) this.report('field-missing/leader', undefined, { tag: LEADER });
      return undefined;
    }
    if (!isForeign && isUnimarc(view)) return void this.report('record-not-marc21', undefined, {});
    const type = leader?.[RECORD_TYPE] ?? '';
    if (!this.formatPlans.has(type)) {
      const tables = this.standard.tablesFor(type);
      const shared = [...this.formatPlans.values()].find((plan) => plan?.tables === tables);
      this.formatPlans.set(type, shared ?? (tables && new FormatPlan(tables, this.settings, this.standard)));
    }
    const format = this.formatPlans.get(type);
    if (
      isForeign ||
      leader === undefined ||
      (format && (leader.length === LEADER_LENGTH || leader.startsWith('22', 10)))
    )
      return format;
    if (leader.length !== LEADER_LENGTH) {
      const { layout } = this.standard.tables('bibliographic').field(LEADER)!;
      this.checkCoded(LEADER, leader, layout!);
    } else {
      const allowed = Object.values(data('formats'))
        .flatMap(({ currentRecordTypes }) => [...currentRecordTypes])
        .sort();
      const place: Place = { tag: LEADER, position: '06', span: [RECORD_TYPE, RECORD_TYPE + 1], value: type };
      this.report('position-invalid/record-type', { value: type, allowed }, place);
    }
    return undefined;
  }

  private prepare(format: FormatPlan): void {
    const { view, plans } = this;
    this.tables = format.tables;
    this.tags.index(view);
    for (let field = 0; field < view.fieldCount; field++) {
      const isAlternate = view.tagNumbers[field] === ALTERNATE_SCRIPT_TAG && format.tables.format !== undefined;
      const standsFor = isAlternate ? linkedTag(view, field) : undefined;
      const isUsable = standsFor !== undefined && !isControlTag(standsFor) && standsFor !== LEADER;
      plans[field] = isUsable ? format.standingFor('880', standsFor) : format.of(view, field);
    }
    this.leader = view.leader?.length === LEADER_LENGTH ? withBlanks(view.leader) : '';
    const fixed = this.findField('008');
    const text = fixed < 0 || view.has(fixed, MALFORMED | DAMAGED_TEXT) ? '' : view.text(fixed);
    this.fixedData = text.length === this.specOf(fixed)?.layout?.longest ? withBlanks(text) : '';
  }

  private checkLeader(): void {
    const { leader } = this.view;
    const layout = this.tables.field(LEADER)?.layout;
    if (layout && leader !== undefined) this.checkCoded(LEADER, leader, layout);
  }

  private checkCoded(name: string, text: string, layout: Layout, field?: number, subfield?: number): void {
    const element = judgeCoded(name, text, layout, this.standard);
    if (!element) return;
    element.field = field;
    element.subfield = subfield;
    for (const check of CODED_CHECKS) check(element, this);
  }

  private checkControlField(index: number, plan: FieldPlan): void {
    const { view } = this;
    const { spec } = plan;
    if (view.has(index, MALFORMED | DAMAGED_TEXT)) return;
    if (plan.hasCodedPositions) {
      const text = view.text(index);
      const layout = spec.layoutFor(text, this.leader);
      if (layout) this.checkCoded(spec.tag, text, layout, index);
    }
    for (const { check } of plan.steps) check(new Field(view, index, spec), this);
  }

  private checkDataField(index: number, plan: FieldPlan): void {
    const { view } = this;
    const found = plan.screen(view, index);
    if (found === ALL_CURRENT && plan.steps.length === 0 && !plan.hasWatchedSubfield) return;
    const isSound = !view.has(index, MALFORMED | DAMAGED_TEXT);
    if (!isSound && isControlTag(plan.spec.tag)) return;
    const field = new Field(view, index, plan.spec);
    if (found !== ALL_CURRENT) for (const check of plan.designationChecks) check(field, this);
    if (!isSound) return;
    const takesAdvice = (found & WRONG_CODE) === 0;
    if (plan.hasWatchedSubfield) this.checkSubfields(field, plan, takesAdvice);
    for (const { check, isPunctuation } of plan.steps) if (takesAdvice || !isPunctuation) check(field, this);
  }

  private checkSubfields(field: Field, plan: FieldPlan, takesAdvice: boolean): void {
    const { codes, firstValues } = this.view;
    const first = firstValues[field.index]!;
    for (let subfield = 0; subfield < field.count; subfield++) {
      const own = plan.subfieldPlan(codes[first + subfield]!);
      if (!own || field.isBlank(subfield)) continue;
      const { layout, code } = own.spec;
      if (layout) this.checkCoded(`$${code}`, field.text(subfield), layout, field.index, subfield);
      const signs = own.signsOf(field, subfield);
      for (const { check, isPunctuation, needs } of own.steps) {
        if (signs & needs && (takesAdvice || !isPunctuation)) check(field, subfield, this);
      }
    }
  }
}
