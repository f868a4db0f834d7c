import { RULES } from '../checks/index.js';
import type { Rule } from '../checks/rule.js';
import { judgeCoded, withBlanks } from '../checks/support/coded.js';
import type { PunctuationMode, RecordContext } from '../checks/support/context.js';
import { ALTERNATE_SCRIPT_TAG, Field } from '../checks/support/field.js';
import { linkedTag } from '../checks/support/links.js';
import type { MessageId, ParametersOf } from '../messages/faults/index.js';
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
}

const RECORD_RULES = RULES.filter((rule) => rule.record);
const CODED_RULES = RULES.filter((rule) => rule.coded);
const RECORD_TYPE = 6;

const byField = (a: Reported, b: Reported): number => (a.place.field ?? -1) - (b.place.field ?? -1);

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
      for (const rule of RECORD_RULES) rule.record!(this);
      for (let field = 0; field < view.fieldCount; field++) {
        const plan = this.plans[field];
        if (plan) this.checkField(field, plan);
      }
      alsoCheck?.(this);
    }
    if (this.reported.length > 1) this.reported.sort(byField);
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
    const rule = ruleOf(id);
    const tag = place.field === undefined ? place.tag : this.view.tag(place.field);
    const severity = severityOf(this.settings, rule, tag, place.atMost);
    if (!severity) return;
    if (this.reported.length < MOST_DIAGNOSTICS_PER_RECORD)
      this.reported.push({ id, parameters, place, rule, tag, severity });
    else {
      this.omitted++;
      if (isAtLeast(severity, this.worstOmitted)) this.worstOmitted = severity;
    }
  }

  /** As severe as the worst that it stands for, so that the limit neither passes nor fails a record by itself. */
  private reportOmitted(): void {
    const parameters = { omitted: this.omitted, limit: MOST_DIAGNOSTICS_PER_RECORD };
    const rule = 'too-many-diagnostics';
    this.reported.push({ id: rule, parameters, place: {}, rule, tag: undefined, severity: this.worstOmitted });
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
      this.formatPlans.set(type, shared ?? (tables && new FormatPlan(tables, this.settings)));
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
      this.checkCoded(LEADER, leader, layout!, () => ({ tag: LEADER }));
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
    if (layout && leader !== undefined) this.checkCoded(LEADER, leader, layout, () => ({ tag: LEADER }));
  }

  private checkCoded(name: string, text: string, layout: Layout, placeOf: () => Place): void {
    const element = judgeCoded(name, text, layout, this.standard);
    if (!element) return;
    const placed = { ...element, place: placeOf() };
    for (const rule of CODED_RULES) rule.coded!(placed, this);
  }

  private checkField(index: number, plan: FieldPlan): void {
    const { view } = this;
    const { spec } = plan;
    const isSound = !view.has(index, MALFORMED | DAMAGED_TEXT);
    if (view.has(index, CONTROL_FIELD)) {
      const layout = isSound && plan.hasCodedPositions ? spec.layoutFor(view.text(index), this.leader) : undefined;
      if (layout) this.checkCoded(spec.tag, view.text(index), layout, () => ({ field: index }));
      if (isSound && plan.fieldRules.length > 0)
        this.runFieldRules(new Field(view, index, spec), plan.fieldRules, true);
      return;
    }
    const found = plan.screen(view, index);
    if (
      (found === ALL_CURRENT && plan.fieldRules.length === 0 && !plan.hasWatchedSubfield) ||
      (!isSound && isControlTag(spec.tag))
    )
      return;
    const field = new Field(view, index, spec);
    if (found !== ALL_CURRENT) for (const rule of plan.designationRules) rule.designation!(field, this);
    if (!isSound) return;
    const takesAdvice = (found & WRONG_CODE) === 0;
    if (plan.hasWatchedSubfield) this.runSubfieldRules(field, plan, takesAdvice);
    this.runFieldRules(field, plan.fieldRules, takesAdvice);
  }

  private runFieldRules(field: Field, rules: Rule[], takesAdvice: boolean): void {
    for (const rule of rules) if (takesAdvice || !rule.isPunctuation) rule.field!.check(field, this);
  }

  private runSubfieldRules(field: Field, plan: FieldPlan, takesAdvice: boolean): void {
    for (let subfield = 0; subfield < field.count; subfield++) {
      const spec = field.specAt(subfield);
      if (!spec || field.isBlank(subfield)) continue;
      if (spec.layout) this.checkCoded(`$${spec.code}`, field.text(subfield), spec.layout, () => field.at(subfield));
      const rules = plan.subfieldRules[spec.code.charCodeAt(0)];
      if (!rules) continue;
      for (const rule of rules) if (takesAdvice || !rule.isPunctuation) rule.subfield!.check(field, subfield, this);
    }
  }
}
