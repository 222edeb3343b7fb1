/** A plugin for each bundler. The types are structural, so that they need no bundler's own. */
export interface Plugins {
  vite(): { name: string };
  rollup(): { name: string };
  rolldown(): { name: string };
  esbuild(): { name: string; setup(build: unknown): void | Promise<void> };
  bun(): { name: string; setup(build: unknown): void | Promise<void> };
  webpack(): { apply(compiler: unknown): void };
  rspack(): { apply(compiler: unknown): void };
}
