import { readFileSync } from 'node:fs';
import type {
  AbbreviationsDefinition,
  ArticlesDefinition,
  CharacterSetDefinition,
  CodeListDefinition,
  FieldDefinition,
  Format,
  FormatDefinition,
  SharedDefinitions,
  VocabularyDefinition,
} from './notation.js';

/** Where each tag's definition lies in a format's .jsonl file, so that only those in use are ever parsed. */
export type FieldIndex = Record<string, [start: number, end: number, isRequired: boolean]>;

/** What the build makes of rules/: one JSON file for each key. */
export type CompiledData = Record<Format, FieldIndex> & {
  formats: Record<Format, FormatDefinition & { recordTypes: string; currentRecordTypes: string }>;
  shared: SharedDefinitions;
  codes: Record<string, CodeListDefinition>;
  vocabularies: Record<string, VocabularyDefinition>;
  abbreviations: AbbreviationsDefinition;
  articles: Record<string, ArticlesDefinition>;
  marc8: Record<string, CharacterSetDefinition>;
  mnemonics: CharacterSetDefinition;
  page: { script: string; scriptHash: string; style: string };
  product: { version: string };
};

const loaded: Partial<CompiledData> = {};

const definitions: Partial<Record<Format, Buffer>> = {};

/** The same relative path serves src/schema/ and the bundles in dist/lib/. */
const read = (file: string): Buffer => readFileSync(new URL(`../../dist/data/${file}`, import.meta.url));

export function data<Name extends keyof CompiledData>(name: Name): CompiledData[Name] {
  loaded[name] ??= JSON.parse(read(`${name}.json`).toString());
  return loaded[name] as CompiledData[Name];
}

export function standardField(format: Format, tag: string): FieldDefinition | undefined {
  if (!Object.hasOwn(data(format), tag)) return undefined;
  const [start, end] = data(format)[tag]!;
  definitions[format] ??= read(`${format}.jsonl`);
  return JSON.parse(definitions[format].toString('utf8', start, end));
}

/** Defers work that most runs never need. */
export function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => {
    result ??= make();
    return result;
  };
}

export const wordsOf = (text = ''): string[] => text.split(/\s+/).filter(Boolean);
