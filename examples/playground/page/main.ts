import { INPUTS, type Request, type Texts } from '../protocol.js';
import { byId } from './dom.js';
import { loadDraft, saveDraft } from './draft.js';
import { Editor } from './editor.js';
import { languages } from './languages.js';
import { Output } from './output.js';
import { Runner } from './runner.js';
import { activateTabs } from './tabs.js';

/** serve.js fills this from the samples folder. */
declare const SAMPLES: readonly Readonly<{ id: string; title: string; texts: Texts }>[];

const TYPING_PAUSE_MS = 300;

const sampleMenu = byId('sample', HTMLSelectElement);
const dialectMenu = byId('dialect', HTMLSelectElement);
const exactNumbers = byId('exact-numbers', HTMLInputElement);
const editors = {
  query: new Editor('query', { label: 'Query', language: languages.sql, onChange: runSoon }),
  params: new Editor('params', { label: 'Parameters', language: languages.json, onChange: runSoon }),
  schema: new Editor('schema', { label: 'Schema', language: languages.sql, onChange: runSoon }),
  data: new Editor('data', { label: 'Data', language: languages.javascript, onChange: runSoon }),
};
const output = new Output(editors);
let pause: number | undefined;
/** What the user last wrote. The menu offers it beside the examples, so that trying one loses nothing. */
let ownWork: Request | undefined;

const runner = new Runner((reply, request) => {
  // After another keystroke, its places would be wrong and a new run is due.
  if (pause !== undefined) return;
  output.show(reply);
  // Saved only now, so that a query that takes the whole tab down does not do so again on the reload.
  if (reply.kind === 'finished') saveDraft(request);
});

function run(): void {
  clearTimeout(pause);
  pause = undefined;
  const { query, params, schema, data } = editors;
  const texts = { query: query.text, params: params.text, schema: schema.text, data: data.text };
  sampleMenu.value = SAMPLES.find((sample) => INPUTS.every((input) => sample.texts[input] === texts[input]))?.id ?? '';
  const dialect = dialectMenu.value === 'derby' ? 'derby' : 'furlong';
  const request: Request = { texts, dialect, exactNumbers: exactNumbers.checked };
  if (sampleMenu.value === '') ownWork = request;
  sampleMenu.options[0].hidden = !ownWork;
  output.begin();
  runner.run(request);
}

function runSoon(): void {
  clearTimeout(pause);
  pause = setTimeout(run, TYPING_PAUSE_MS);
  document.body.dataset.state = 'edited';
}

function open(request: Request): void {
  for (const input of INPUTS) editors[input].text = request.texts[input];
  dialectMenu.value = request.dialect;
  exactNumbers.checked = request.exactNumbers;
  run();
}

function openSample(id: string): void {
  const texts = SAMPLES.find((sample) => sample.id === id)?.texts;
  const request = texts ? ({ texts, dialect: 'furlong', exactNumbers: exactNumbers.checked } as const) : ownWork;
  if (request) open(request);
}

function onKey(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  run();
}

activateTabs();
sampleMenu.append(...SAMPLES.map(({ id, title }) => new Option(title, id)));
sampleMenu.addEventListener('change', () => openSample(sampleMenu.value));
dialectMenu.addEventListener('change', run);
exactNumbers.addEventListener('change', run);
byId('run', HTMLButtonElement).addEventListener('click', run);
byId('stop', HTMLButtonElement).addEventListener('click', () => runner.stop('Stopped.'));
// Captured, since the editors have a use of their own for this key.
addEventListener('keydown', onKey, { capture: true });

const draft = loadDraft();
if (draft) open(draft);
else openSample(SAMPLES[0].id);
