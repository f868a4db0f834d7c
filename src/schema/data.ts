import { readFileSync } from 'node:fs';
import type {
  AbbreviationsDefinition,
  ArticlesDefinition,
  CharacterSetDefinition,
  CodeListDefinition,
  Format,
  FormatDefinition,
  SharedDefinitions,
  VocabularyDefinition,
} from './notation.js';

/** What the build makes of rules/: one JSON file for each key. A format maps a tag to JSON text, parsed on first use. */
export type CompiledData = Record<Format, Record<string, string>> & {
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

/** The same relative path serves src/schema/ and the bundles in dist/lib/. */
export function data<Name extends keyof CompiledData>(name: Name): CompiledData[Name] {
  loaded[name] ??= JSON.parse(readFileSync(new URL(`../../dist/data/${name}.json`, import.meta.url), 'utf8'));
  return loaded[name] as CompiledData[Name];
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
