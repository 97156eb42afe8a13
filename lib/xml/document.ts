import { type Document, parseXmlDocument } from 'slimdom';
import { malformedXml } from './errors.js';

/** Past a million characters, entities may make a document at most ten times as long. */
const ENTITY_LIMITS = { entityExpansionThreshold: 2 ** 20, entityExpansionMaxAmplification: 10 };

/** The parser has no way to load anything: an external entity expands to nothing. */
export function parseDocument(text: string): Document {
  try {
    return parseXmlDocument(text, ENTITY_LIMITS);
  } catch (error) {
    throw malformedXml(error);
  }
}
