// Compiles, and runs none of the user's code. It lasts as long as the page.
import { compile } from "./compile.js";

onmessage = ({ data: source, ports: [reply] }: MessageEvent<string>) =>
  reply?.postMessage(compile(source));
