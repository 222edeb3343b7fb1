/**
 * Chooses how much work a test does, such as how many seeds it tries. `npm test` takes `short`.
 * With `LONG_RUNS=1`, as in `.ci/run`, it takes `long`.
 */
export const shortOrLong = (short, long) => (process.env.LONG_RUNS ? long : short);
