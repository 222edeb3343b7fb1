import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter, tagHighlighter, tags } from "@lezer/highlight";
import type { Position, Problem } from "../messages.js";

// style.css has the colours, for light and for dark.
const common = (label: string): Extension => [
  lineNumbers(),
  // Nothing in a link's code may hide, past the edge or in an invisible character.
  EditorView.lineWrapping,
  highlightSpecialChars(),
  javascript({ typescript: true }),
  syntaxHighlighting(classHighlighter),
  syntaxHighlighting(
    tagHighlighter([{ tag: tags.function(tags.variableName), class: "tok-call" }]),
  ),
  EditorView.contentAttributes.of({ "aria-label": label }),
];

/** Tab is left to the browser, so that the keyboard can leave the editor. */
export class SourceEditor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(parent: Element, actions: { onEdit(): void; onRun(): void }) {
    const run = () => {
      actions.onRun();
      return true;
    };
    this.extensions = [
      lintGutter(),
      common("Source"),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      keymap.of([
        { key: "Mod-Enter", run },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && actions.onEdit()),
    ];
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Also forgets the history, or an undo could bring back a link's code and run it. */
  open(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  mark(problems: Problem[]): void {
    const { state } = this.view;
    const diagnostics = problems.flatMap(({ severity, text, at }) => {
      if (!at) return [];
      const from = this.offsetOf(at);
      const to = state.wordAt(from)?.to ?? from;
      return { severity, message: text, from, to: to > from ? to : state.doc.lineAt(from).to };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  goTo(position: Position): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(position) }, scrollIntoView: true });
    this.view.focus();
  }

  private offsetOf({ line, column }: Position): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column, to);
  }
}

/** Gives the function that sets its text. */
export function createExpansionView(parent: Element): (text: string) => void {
  const extensions = [common("Expansion"), EditorState.readOnly.of(true), keymap.of(defaultKeymap)];
  const view = new EditorView({ parent, extensions });
  return (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}
