// The address holds `#example=name`, or `#code=` and the source, deflated, in URL-safe base 64.
// Deflate has a checksum, so a link that was cut short or mistyped never passes for other code.

const MAX_BYTES = 1_000_000;

export type Link =
  { kind: "example"; example: Example } | { kind: "code"; source: string } | { kind: "broken" };

export async function hashOf(source: string): Promise<string> {
  const example = EXAMPLES.find((example) => example.source === source);
  if (example) return `#example=${example.name}`;
  const deflated = new Blob([source]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#code=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function readHash(hash: string): Promise<Link> {
  if (hash === "") return { kind: "example", example: EXAMPLES[0] };
  const parameters = new URLSearchParams(hash.slice(1));
  const example = EXAMPLES.find(({ name }) => name === parameters.get("example"));
  if (example) return { kind: "example", example };
  try {
    return { kind: "code", source: await inflate(parameters.get("code") ?? "") };
  } catch {
    return { kind: "broken" };
  }
}

async function inflate(code: string): Promise<string> {
  const binary = atob(code.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new RangeError("The source is too long.");
      controller.enqueue(chunk);
    },
  });
  const inflated = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(limited);
  return new Response(inflated).text();
}
