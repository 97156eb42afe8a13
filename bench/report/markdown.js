import { cpus, totalmem, type } from 'node:os';
import { engines } from '../engines/index.js';
import { peerVersion } from '../harness/peers.js';

/** Paragraphs and `{ head, rows }` tables as Markdown that also reads well on a terminal. */
export function toMarkdown(blocks) {
  return blocks.map((block) => (typeof block === 'string' ? block : tableOf(block))).join('\n\n');
}

function tableOf({ head, rows }) {
  const widths = head.map((title, i) => Math.max(3, title.length, ...rows.map((row) => row[i].length)));
  const line = (cells) =>
    `| ${cells.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`;
  const rule = widths.map((width, i) => (i === 0 ? '-' : ':').padStart(width, '-'));
  return [head, rule, ...rows].map(line).join('\n');
}

/** The command, the machine and the versions behind a suite's figures. */
export function describeRun(command, engineNames) {
  const cores = cpus();
  const machine = `${cores[0]?.model.trim()}, ${cores.length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  const peers = engineNames.flatMap((name) => engines[name].peer ?? []);
  const versions = [`Node ${process.versions.node}`, ...peers.map((peer) => `${peer} ${peerVersion(peer)}`)];
  return `Measured with \`${command}\` on ${machine}; ${versions.join(', ')}.`;
}
