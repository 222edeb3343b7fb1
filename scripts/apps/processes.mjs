import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const MINUTE = 60_000;

function optionsFor(cwd) {
  const PATH = [join(cwd, "node_modules/.bin"), process.env.PATH].join(delimiter);
  return {
    cwd,
    env: {
      ...process.env,
      PATH,
      CI: "true",
      NO_COLOR: "1",
      NEXT_TELEMETRY_DISABLED: "1",
      ASTRO_TELEMETRY_DISABLED: "1",
      NUXT_TELEMETRY_DISABLED: "1",
      NG_CLI_ANALYTICS: "false",
      DO_NOT_TRACK: "1",
    },
  };
}

/** Runs a command with the app's own binaries first on PATH, and gives its output. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, {
      ...optionsFor(cwd),
      encoding: "utf8",
      stdio: "pipe",
      timeout: 15 * MINUTE,
    });
  } catch (cause) {
    throw new Error(`${command} ${args.join(" ")} failed:\n${cause.stdout}${cause.stderr}`, {
      cause,
    });
  }
}

/** `run`, for a command whose warnings matter: it gives what went to stderr too. */
export function runForWarnings(cwd, command, ...args) {
  return run(cwd, "sh", "-c", '"$@" 2>&1', "sh", command, ...args);
}

/** The output of an `action` that must fail. */
export function failureOf(action) {
  let output;
  try {
    output = action();
  } catch (error) {
    return error.message;
  }
  throw new Error(`A failure was expected, but the output was:\n${output}`);
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Nuxt answers with 503 while it starts. */
function isReady(url) {
  return fetch(url, { signal: AbortSignal.timeout(2 * MINUTE) }).then(
    ({ status }) => status !== 503,
    () => false,
  );
}

/** Starts a server with `--port`, gives `use` its address, stops it, and gives its log. */
export async function withServer(cwd, [command, ...args], use) {
  const port = await freePort();
  // A process group of its own, so that its workers stop with it.
  const server = spawn(command, [...args, "--port", port], { ...optionsFor(cwd), detached: true });
  const exited = once(server, "exit");
  let output = "";
  for (const stream of [server.stdout, server.stderr])
    stream.on("data", (text) => (output += text));
  try {
    const url = `http://127.0.0.1:${port}/`;
    const deadline = Date.now() + 3 * MINUTE;
    while (!(await isReady(url))) {
      if (server.exitCode !== null || Date.now() > deadline)
        throw new Error("The server did not start.");
      await sleep(250);
    }
    await use(url);
    return output;
  } catch (cause) {
    throw new Error(`${cause.message}\n${output}`, { cause });
  } finally {
    if (server.exitCode === null) process.kill(-server.pid, "SIGKILL");
    await exited;
  }
}
