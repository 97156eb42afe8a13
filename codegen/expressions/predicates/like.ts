import type { Expression } from 'estree';
import { parseLike, type LikePiece } from '../../../runtime/values/index.js';
import { chain, js, literal, type Block, type Operand } from '../../builder/index.js';
import type { Like } from '../../ir/expression.js';
import { attempt } from '../attempt.js';
import { generateAll, generateExpression } from '../generate.js';
import { present, runtimeCall } from '../operands.js';
import { isStringConstant } from './comparison.js';
import { strictPredicate, type Predicate } from './predicate.js';

/** The most pieces that are searched for inline. */
const MAX_INLINE = 5;

const LETTERS_BY_FREQUENCY = ' etaoinshrdlcumwfgypbvkjxqz';

export function likePredicate(like: Like): Predicate {
  const pieces = constantPieces(like);
  const texts = pieces && !like.ignoreCase ? literalTexts(pieces) : undefined;
  if (texts) {
    return strictPredicate(
      (block) => [generateExpression(like.operand, block)],
      (block, [text]) => searchFor(texts, block.hold('text', text), block),
    );
  }
  return strictPredicate(
    (block) => [generateExpression(like.operand, block), (pieces ? constantMatcher : variableMatcher)(like, block)],
    (_, [text, matches]) => js`${matches}(${text})`,
  );
}

/** Undefined unless the pattern is known now, and is good. */
function constantPieces({ pattern, escape }: Like): readonly LikePiece[] | undefined {
  if (!isStringConstant(pattern) || (escape && !isStringConstant(escape))) return undefined;
  return attempt(() => parseLike(pattern.value, escape?.value));
}

/** The text of each piece, if they are few and none has a `_`. Nothing stands between the signs of `%%`. */
function literalTexts(pieces: readonly LikePiece[]): string[] | undefined {
  const kept = pieces.filter(({ length }, i) => length > 0 || i === 0 || i === pieces.length - 1);
  const texts = kept.map(({ runs }) => runs[0]?.text ?? '');
  return kept.length <= MAX_INLINE && kept.every(({ length }, i) => length === texts[i].length) ? texts : undefined;
}

function searchFor(texts: readonly string[], text: Expression, block: Block): Expression {
  const [prefix, suffix, middle] = [texts[0], texts[texts.length - 1], texts.slice(1, -1)];
  if (texts.length === 1) return js`${text} === ${literal(prefix)}`;
  const tests: Expression[] = [];
  if (prefix !== '') tests.push(js`${text}.startsWith(${literal(prefix)})`);
  if (suffix !== '') tests.push(js`${text}.endsWith(${literal(suffix)})`);
  const rare = rarePart(middle);
  if (rare) tests.push(js`${text}.includes(${literal(rare)})`);
  let from: Expression[] = prefix === '' ? [] : [literal(prefix.length)];
  middle.forEach((piece, i) => {
    if (i === middle.length - 1 && suffix === '') {
      tests.push(js`${text}.includes(${literal(piece)}, ${from})`);
      return;
    }
    const at = block.variable('at');
    tests.push(js`(${at} = ${text}.indexOf(${literal(piece)}, ${from})) >= 0`);
    from = [js`${at} + ${piece.length}`];
  });
  if (suffix !== '' && from.length > 0) tests.push(js`${from[0]} <= ${text}.length - ${suffix.length}`);
  return chain('&&', tests);
}

/** A search stops wherever its first letter occurs, so it pays to rule text out by a part that starts with a rare one. */
function rarePart(pieces: readonly string[]): string | undefined {
  const rarity = (text: string): number => LETTERS_BY_FREQUENCY.indexOf(text[0]);
  if (pieces.length === 0 || rarity(pieces[0]) < 0) return undefined;
  const parts = pieces.flatMap((piece) => Array.from(piece.slice(0, -2).slice(0, 16), (_, i) => piece.slice(i)));
  const [rarest] = parts.sort((a, b) => rarity(b) - rarity(a));
  return rarest && rarity(rarest) >= rarity(pieces[0]) + LETTERS_BY_FREQUENCY.length / 2 ? rarest : undefined;
}

function matcherName({ ignoreCase }: Like): 'likeMatcher' | 'caselessLikeMatcher' {
  return ignoreCase ? 'caselessLikeMatcher' : 'likeMatcher';
}

function constantMatcher(like: Like, block: Block): Operand {
  const args = generateAll(like.escape ? [like.pattern, like.escape] : [like.pattern], block).map(({ code }) => code);
  return present(block.module.constant('matches', js`${block.runtime(matcherName(like))}(${args})`, like));
}

/** NULL for a NULL pattern. The call is not strict, because a NULL escape is an error. */
function variableMatcher(like: Like, block: Block): Operand {
  const { pattern, escape, span } = like;
  const call = runtimeCall(matcherName(like), escape ? [pattern, escape] : [pattern], span);
  return generateExpression({ ...call, strict: false }, block);
}
