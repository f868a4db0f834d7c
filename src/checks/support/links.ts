import type { RecordView } from '../../record/view.js';

export interface Link {
  tag: string;
  /** 0 for an 880 that has no partner. */
  occurrence: number;
}

const LINK = /^(\w{3})-(\d{2,3})(?:\/[^/]*(?:\/r)?)?$/;

/** Reads a $6 such as `245-01/(N`. Right-to-left text often drags direction marks into it. */
export function readLink(text: string): Link | undefined {
  const [, tag, occurrence] = LINK.exec(text.replace(/[\u200e\u200f\u202a-\u202e]/g, '').trim()) ?? [];
  return tag === undefined ? undefined : { tag, occurrence: Number(occurrence) };
}

/** The tag that an 880 stands for, even when the rest of its $6 is wrong. */
export function linkedTag(view: RecordView, field: number): string | undefined {
  const subfield = view.findSubfield(field, '6');
  return subfield < 0 ? undefined : /^\W*(\w{3})-/.exec(view.text(field, subfield))?.[1];
}
