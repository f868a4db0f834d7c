import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { testTimeout: process.env.FUZZ_RUNS ? 0 : 120_000 } });
