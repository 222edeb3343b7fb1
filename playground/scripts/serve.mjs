import { fileURLToPath } from "node:url";
import { context } from "esbuild";

/** Serves dist/ on loopback. With no port, it takes the first free one from 8000. */
export async function serve(port) {
  const server = await context({});
  const servedir = fileURLToPath(new URL("../dist", import.meta.url));
  const address = await server.serve({ servedir, host: "127.0.0.1", port });
  return { url: `http://127.0.0.1:${address.port}/`, stop: () => server.dispose() };
}
