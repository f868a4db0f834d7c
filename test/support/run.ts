import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { validateStream } from '../../src/index.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'bin/marcheck.js');
export const ENV = { ...process.env, LC_ALL: 'C', NO_COLOR: '', FORCE_COLOR: '' };

/** A scratch folder that holds `files`, in which marcheck can be run. */
export function folder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'marcheck-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  const put = (name, content) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  };
  for (const [name, content] of Object.entries(files)) put(name, content);
  const split = (args) => (Array.isArray(args) ? args : args.split(' ').filter(Boolean));
  function run(args, { input = '', env = {}, cwd = '.' } = {}) {
    const options = { cwd: join(path, cwd), input, env: { ...ENV, ...env }, maxBuffer: 1 << 29 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...split(args)], options);
    return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
  }
  return {
    path,
    put,
    run,
    read: (name) => readFileSync(join(path, name)),
    list: () => readdirSync(path).sort(),
    start: (args) => spawn(process.execPath, [BIN, ...split(args)], { cwd: path, env: ENV }),
    json(args, options) {
      const { status, stdout } = run([...split(args), '--format', 'json'], options);
      return { status, ...JSON.parse(stdout) };
    },
  };
}

export async function read(chunks, options = {}) {
  const results = [];
  for await (const result of validateStream([chunks].flat(), options)) results.push(result);
  return results;
}

/** Each diagnostic as `2 rule-name`, with `file` in place of a record's number. */
export const faults = async (input, options) =>
  (await read(input, options)).flatMap(({ number = 'file', diagnostics }) =>
    diagnostics.map(({ rule }) => `${number} ${rule}`),
  );

export const brief = ({ diagnostics }) =>
  diagnostics.map(({ record = 'file', rule, tag = '' }) => `${record} ${rule} ${tag}`.trim());
