import type { Input, Reply } from '../protocol.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';
import { languages } from './languages.js';
import { showPlans } from './plan.js';
import { drawProblems } from './problems.js';
import { drawResults, summaryOf } from './results.js';

/** The lines that name what a module takes from the runtime. Folded, they let its loops be seen sooner. */
const RUNTIME_ALIASES = /(\nconst [\w$]+ = runtime\.\w+;)+/;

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
    document.body.dataset.state = 'compiling';
  }

  show(reply: Reply): void {
    if (reply.kind === 'ready') return;
    if (reply.plans) showPlans(byId('plans', HTMLElement), reply.plans);
    if (reply.kind === 'compiled') {
      this.#hasCompiled = true;
      document.body.dataset.state = 'running';
      this.#code.text = reply.code;
      this.#code.fold(RUNTIME_ALIASES);
      this.#types.text = reply.types;
    } else this.#finish(reply);
    byId('generated', HTMLElement).classList.toggle('stale', !this.#hasCompiled);
  }

  #finish({ problems, results }: Extract<Reply, { kind: 'finished' }>): void {
    for (const editor of Object.values(this.#editors)) editor.mark(problems);
    byId('problems', HTMLElement).replaceChildren(...drawProblems(problems, this.#editors));
    const area = byId('results', HTMLElement);
    const hasFailed = problems.some(({ severity }) => severity === 'error');
    const isOnlyResult = results?.length === 1 && !hasFailed;
    if (results) area.replaceChildren(...drawResults(results, { titled: !isOnlyResult }));
    area.classList.toggle('stale', !results);
    byId('summary', HTMLElement).textContent = isOnlyResult ? summaryOf(results[0]) : '';
    document.body.dataset.state = hasFailed ? 'failed' : 'done';
  }
}
