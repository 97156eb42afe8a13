import type { Input, Reply } from '../protocol.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';
import { languages } from './languages.js';
import { drawPlans } from './plan.js';
import { drawProblems } from './problems.js';
import { drawResults, summaryOf } from './results.js';

/** The right half of the page. What a failed run did not reach stays there from the run before, dimmed. */
export class Output {
  readonly #editors: Readonly<Record<Input, Editor>>;
  readonly #code = new Editor('code', { label: 'Generated JavaScript', language: languages.javascript });
  readonly #types = new Editor('types', { label: 'Generated types', language: languages.typescript });
  #hasCompiled = false;

  constructor(editors: Readonly<Record<Input, Editor>>) {
    this.#editors = editors;
  }

  begin(): void {
    this.#hasCompiled = false;
    document.body.dataset.state = 'running';
  }

  show(reply: Reply): void {
    if (reply.kind === 'ready') return;
    if (reply.plans) byId('plans', HTMLElement).replaceChildren(...drawPlans(reply.plans));
    if (reply.kind === 'compiled') {
      this.#hasCompiled = true;
      this.#code.text = reply.code;
      this.#types.text = reply.types;
    } else this.#finish(reply);
    byId('generated', HTMLElement).classList.toggle('stale', !this.#hasCompiled);
  }

  #finish({ problems, results }: Extract<Reply, { kind: 'finished' }>): void {
    for (const editor of Object.values(this.#editors)) editor.mark(problems);
    byId('problems', HTMLElement).replaceChildren(...drawProblems(problems, this.#editors));
    const area = byId('results', HTMLElement);
    if (results) area.replaceChildren(...drawResults(results));
    area.classList.toggle('stale', !results);
    const hasFailed = problems.some(({ severity }) => severity === 'error');
    byId('summary', HTMLElement).textContent = results?.length === 1 && !hasFailed ? summaryOf(results[0]) : '';
    document.body.dataset.state = hasFailed ? 'failed' : 'done';
  }
}
