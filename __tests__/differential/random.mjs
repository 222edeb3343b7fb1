/** A seeded source of choices: a counter, scrambled. Each list of seeds gives its own stream. */
export function createRandom(...seeds) {
  let state = seeds.reduce((mixed, seed) => scramble(mixed + seed), 1);
  const fraction = () => scramble((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
  const below = (limit) => Math.floor(fraction() * limit);
  return {
    below,
    chance: (probability) => fraction() < probability,
    oneOf: (options) => options[below(options.length)],
  };
}

function scramble(n) {
  n = Math.imul(n ^ (n >>> 16), 0x85ebca6b);
  n = Math.imul(n ^ (n >>> 13), 0xc2b2ae35);
  return (n ^ (n >>> 16)) >>> 0;
}
