/** One diagnostic in the data of the HTML report, as a list to keep the file small. */
export type Row = [
  severity: string,
  rule: string,
  tag: string,
  record: string,
  before: string,
  marked: string,
  after: string,
  message: string,
  hint: string,
];
