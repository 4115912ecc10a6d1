import * as fc from 'fast-check'

// A fixed seed makes a red run repeatable. `pnpm run fuzz` overrides both settings.
fc.configureGlobal({
  seed: Number(process.env['FUZZ_SEED'] ?? 20_261_220),
  numRuns: Number(process.env['FUZZ_RUNS'] ?? 300),
})
