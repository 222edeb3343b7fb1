import type { Output, Position, Problem } from "../messages.js";

const MAX_MARKS = 50;

/** The list of what a run printed. Text only ever enters it as text nodes. */
export class ResultView {
  private readonly growing = new Map<number, Element>();
  private problems: Problem[] = [];

  constructor(
    private readonly list: Element,
    private readonly editor: { mark(problems: Problem[]): void; goTo(at: Position): void },
  ) {}

  get isEmpty(): boolean {
    return this.list.childElementCount === 0;
  }

  get hasError(): boolean {
    return this.list.querySelector(".error") !== null;
  }

  clear(): void {
    this.list.replaceChildren();
    this.growing.clear();
    this.problems = [];
    this.editor.mark([]);
  }

  add(output: Output): void {
    if (output.kind === "more") {
      const row = this.growing.get(output.id);
      // A comma joins the item before it, so that no line starts with one.
      row?.lastElementChild?.append(output.separator.trim());
      row?.append(output.separator && " ", element("span", "item", output.text));
      return;
    }
    const row = element("div", output.kind === "problem" ? output.severity : output.kind);
    if (output.kind === "problem") row.append(this.headingOf(output), " ");
    if (output.kind === "line" && output.name) row.append(element("b", "name", output.name), " = ");
    if (output.kind === "line" && output.id !== undefined) this.growing.set(output.id, row);
    row.append(output.text);
    this.list.append(row);

    if (output.kind === "problem" && this.problems.length < MAX_MARKS) {
      this.problems.push(output);
      this.editor.mark(this.problems);
    }
  }

  private headingOf({ severity, at }: Problem): Element {
    const word = severity === "error" ? "Error" : "Warning";
    if (!at) return element("b", "place", `${word}:`);
    const button = element("button", "place", `${word} at line ${at.line}:`);
    button.addEventListener("click", () => this.editor.goTo(at));
    return button;
  }
}

function element(tag: string, className: string, textContent = ""): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent });
}
