// Past one of these, a statement is refused before any later phase sees it.

/** Characters in a name (42622). */
export const MAX_NAME_LENGTH = 128;

/** Characters in a statement (54001). */
export const MAX_STATEMENT_LENGTH = 16_000_000;

/** Tokens in a statement (54001). */
export const MAX_WRITTEN_TOKENS = 2_000_000;

/** The same, where a parenthesized list of constants counts as one (54001). */
export const MAX_TOKENS = 400_000;

/** Parameters of a statement (54023). */
export const MAX_PARAMETERS = 65_535;

/**
 * Levels of the syntax tree, and of parentheses (54001). Later phases recurse on the tree, several frames a level.
 * Each term of a sum and each branch of a UNION is a level; lists and runs of AND or OR are not.
 */
export const MAX_DEPTH = 640;

/** The levels that a nested query counts for, since it becomes several plan operators. */
export const QUERY_DEPTH = 6;

/** Partial parses alive at one token (54001). This bounds the work on text that can be read in many ways. */
export const MAX_PARSER_STATES = 10_000;

/** Under the Derby dialect, characters in a string literal, and digits in a hexadecimal one (54002). */
export const MAX_DERBY_LITERAL_LENGTH = 32_672;
export const MAX_DERBY_HEX_DIGITS = 16_336;

/** Digits in a declared DECIMAL (42X48). */
export const MAX_PRECISION = 31;

/** The declared length of a CHAR and of a VARCHAR, FOR BIT DATA or not (42611). */
export const MAX_CHAR_LENGTH = 254;
export const MAX_VARCHAR_LENGTH = 32_672;
