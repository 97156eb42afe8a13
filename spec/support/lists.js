// Long lists and texts for specs.

export const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const repeat = (count, make, separator = ', ') => range(count, make).join(separator);

export const nest = (count, open, core, close) => open.repeat(count) + core + close.repeat(count);
