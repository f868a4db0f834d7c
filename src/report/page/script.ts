// Runs in the HTML report. Only one page of diagnostics is ever in the document, and only as text nodes.
import type { Row } from './row.js';

const PAGE_SIZE = 50;
const TYPING_PAUSE = 150;

const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const rows: Row[] = JSON.parse(byId('data').textContent ?? '[]');
const filters = ['severity', 'rule', 'tag'].map((id) => byId<HTMLSelectElement>(id));
const search = byId<HTMLInputElement>('search');
const status = byId('status');
const [previous, next] = [byId<HTMLButtonElement>('previous'), byId<HTMLButtonElement>('next')];
const severityNames = new Map([...filters[0]!.options].map((option) => [option.value, option.text]));

const searchable: string[] = [];
let matching = rows;
let page = 0;
let timer = 0;

const simplify = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('\u00a0', ' ').toLowerCase();

function element(name: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(name);
  made.className = className;
  made.append(...children);
  return made;
}

function item([severity, rule, , record, before, marked, after, message, hint]: Row): HTMLElement {
  const badge = element('span', `badge ${severity}`, severityNames.get(severity) ?? severity);
  const field = before || marked ? [element('p', 'field', before, element('mark', '', marked || ' '), after)] : [];
  const sentences = element('p', '', message, ' ', element('span', 'hint', hint));
  return element(
    'li',
    severity,
    element('p', 'place', badge, element('strong', '', record), element('code', '', rule)),
    ...field,
    sentences,
  );
}

function show(): void {
  const start = page * PAGE_SIZE;
  const shown = matching.slice(start, start + PAGE_SIZE);
  const figures = [start + 1, start + shown.length, matching.length].map((count) =>
    count.toLocaleString(document.documentElement.lang),
  );
  byId('list').replaceChildren(...shown.map(item));
  status.textContent =
    shown.length > 0 ? status.dataset.some!.replace(/\{(\d)\}/g, (_, at) => figures[at]!) : status.dataset.none!;
  // Disabling a button would throw the keyboard's focus out of it.
  previous.ariaDisabled = String(page === 0);
  next.ariaDisabled = String(start + PAGE_SIZE >= matching.length);
}

function filter(): void {
  const words = simplify(search.value).split(' ').filter(Boolean);
  const chosen = filters.map(({ value }) => value);
  matching = rows.filter((row, index) => {
    if (chosen.some((value, column) => value && row[column] !== value)) return false;
    if (words.length === 0) return true;
    searchable[index] ??= simplify(`${row[1]} ${row[3]} ${row[4]}${row[5]}${row[6]} ${row[7]}`);
    return words.every((word) => searchable[index]!.includes(word));
  });
  page = 0;
  show();
}

for (const select of filters) select.addEventListener('change', filter);
search.addEventListener('input', () => {
  clearTimeout(timer);
  timer = window.setTimeout(filter, TYPING_PAUSE);
});
for (const [button, step] of [[previous, -1] as const, [next, 1] as const]) {
  button.addEventListener('click', () => {
    if (button.ariaDisabled === 'true') return;
    page += step;
    show();
  });
}
for (const bar of document.querySelectorAll<HTMLButtonElement>('button.bar')) {
  bar.addEventListener('click', () => {
    for (const select of filters) select.value = bar.dataset[select.id] ?? '';
    search.value = '';
    filter();
    byId('diagnostics').focus();
    byId('diagnostics').scrollIntoView();
  });
}
filter();
