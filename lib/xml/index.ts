// `furlong/xml`: what generated modules import if they use the XML type.
export { parseXml, requireDocument, serializeXml, xmlExists, xmlQuery } from './operators.js';
export { xmlPath } from './path.js';
