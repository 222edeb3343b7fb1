/**
 * How much of a seeded random test to run. `npm test` runs the `short` amount. With `LONG_RUNS=1`,
 * as in `.ci/run`, it runs the `long` one.
 */
export const shortOrLong = (short, long) => (process.env.LONG_RUNS ? long : short);
