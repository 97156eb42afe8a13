import { foldEffect } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { Place, Problem } from '../protocol.js';
import { byId } from './dom.js';
import { highlighting } from './languages.js';
import { tabOf } from './tabs.js';

export interface EditorOptions {
  readonly label: string;
  readonly language: Extension;
  /** Without it, the text is read-only. */
  readonly onChange?: () => void;
}

/** A code editor in the page's element with the given id. */
export class Editor {
  readonly #id: string;
  readonly #view: EditorView;

  constructor(id: string, { label, language, onChange }: EditorOptions) {
    const behaviour = onChange
      ? [EditorView.lineWrapping, EditorView.updateListener.of(({ docChanged }) => docChanged && onChange())]
      : EditorState.readOnly.of(true);
    const extensions = [
      basicSetup,
      behaviour,
      language,
      highlighting,
      EditorView.contentAttributes.of({ 'aria-label': label }),
    ];
    this.#id = id;
    this.#view = new EditorView({ parent: byId(id, HTMLElement), extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(text: string) {
    if (text !== this.text)
      this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: text } });
  }

  /** Folds away the first match of `pattern`. */
  fold(pattern: RegExp): void {
    const match = pattern.exec(this.text);
    if (match)
      this.#view.dispatch({ effects: foldEffect.of({ from: match.index, to: match.index + match[0].length }) });
  }

  lineAt(offset: number): number {
    return this.#view.state.doc.lineAt(this.#clamp(offset)).number;
  }

  /** Underlines those of the problems that lie in this editor, and flags its tab. */
  mark(problems: readonly Problem[]): void {
    const diagnostics = problems.flatMap(({ severity, message, place }) =>
      place?.input === this.#id
        ? { severity, message, from: this.#clamp(place.start), to: this.#clamp(place.end) }
        : [],
    );
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
    tabOf(this.#id)?.classList.toggle('flagged', diagnostics.length > 0);
  }

  reveal({ start, end }: Place): void {
    tabOf(this.#id)?.click();
    this.#view.dispatch({ selection: { anchor: this.#clamp(start), head: this.#clamp(end) }, scrollIntoView: true });
    this.#view.focus();
  }

  #clamp(offset: number): number {
    return Math.max(0, Math.min(offset, this.#view.state.doc.length));
  }
}
