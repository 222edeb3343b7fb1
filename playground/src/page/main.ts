import type { Program } from "../messages.js";
import { hashOf, readHash } from "./address.js";
import { createExpansionView, SourceEditor } from "./editors.js";
import { ResultView } from "./result.js";
import { compile, run, TIME_LIMIT_SECONDS } from "./workers.js";

const TYPING_PAUSE = 250;

function find<E extends HTMLElement>(selector: string): E {
  const element = document.querySelector<E>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

const picker = find<HTMLSelectElement>("#examples");
const status = find("#status");
const expansion = find("#expansion");
const linkNotice = find("#from-link");
const brokenNotice = find("#broken-link");
const showExpansion = createExpansionView(expansion);
const editor = new SourceEditor(find("#source"), { onEdit, onRun });
const result = new ResultView(find("#result"), editor);

/** Code from a link is compiled but not run, however it is edited, until the user says so. */
let isHeld = true;
let work = new AbortController();

function hold(held: boolean): void {
  isHeld = held;
  linkNotice.hidden = !held;
}

/** Ends whatever is under way for an earlier source, and gives the signal for what comes next. */
function restart(): AbortSignal {
  work.abort();
  work = new AbortController();
  status.textContent = "Compiling…";
  return work.signal;
}

async function update(signal: AbortSignal): Promise<void> {
  const { problems, output } = await compile(editor.text);
  if (signal.aborted) return;
  result.clear();
  for (const problem of problems) result.add({ kind: "problem", ...problem });
  // While a line is half typed, the last expansion stays, dimmed.
  expansion.classList.toggle("stale", !output);
  if (output) showExpansion(output.expansion);

  if (!output) status.textContent = "Does not build";
  else if (isHeld) status.textContent = "Waiting for Run";
  else start(output.program, signal);
}

function start(program: Program, signal: AbortSignal): void {
  status.textContent = "Running…";
  run(program, signal, {
    onOutput: (output) => result.add(output),
    onFinish(milliseconds) {
      status.textContent = result.hasError ? "Failed" : `Finished in ${Math.ceil(milliseconds)} ms`;
      if (result.isEmpty) {
        result.add({ kind: "note", text: "To see a value, export it, log it or end with it." });
      }
    },
    onTimeout: () => (status.textContent = `Stopped after ${TIME_LIMIT_SECONDS} seconds`),
  });
}

async function saveAndUpdate(signal: AbortSignal): Promise<void> {
  const hash = await hashOf(editor.text);
  if (signal.aborted) return;
  history.replaceState(null, "", hash);
  await update(signal);
}

function onEdit(): void {
  const signal = restart();
  picker.value = "";
  brokenNotice.hidden = true;
  setTimeout(() => signal.aborted || saveAndUpdate(signal), TYPING_PAUSE);
}

function onRun(): void {
  hold(false);
  void saveAndUpdate(restart());
}

async function openAddress(): Promise<void> {
  const signal = restart();
  const link = await readHash(location.hash);
  if (signal.aborted) return;
  const example = link.kind === "example" ? link.example : EXAMPLES[0];
  hold(link.kind === "code");
  brokenNotice.hidden = link.kind !== "broken";
  picker.value = link.kind === "code" ? "" : example.name;
  editor.open(link.kind === "code" ? link.source : example.source);
  showExpansion("");
  result.clear();
  await update(signal);
}

async function copyLink(button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(new URL(await hashOf(editor.text), location.href).href);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Copy it from the address bar";
  }
  setTimeout(() => (button.textContent = "Copy link"), 2000);
}

picker.append(...EXAMPLES.map(({ name }) => new Option(name)));
// A new entry in the history, so that Back returns to what was being written.
picker.addEventListener("change", () => {
  history.pushState(null, "", `#example=${picker.value}`);
  void openAddress();
});
find("#run").addEventListener("click", onRun);
find("#share").addEventListener("click", () => copyLink(find("#share")));
addEventListener("hashchange", openAddress);
void openAddress();
