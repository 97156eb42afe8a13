import js from '@eslint/js';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript-eslint';

/** Forbids the files of a folder to import whatever matches `regex`. */
function layer(folder, regex, message) {
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] } };
}

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  { ignores: ['spec/fixtures/versions'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error' } },
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['spec/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-expressions': ['error', { allowTaggedTemplates: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layer('runtime', '^[^.]|^(\\.\\./)+(grammar|codegen|lib)/', 'The runtime imports nothing.'),
  layer(
    'lib/xml',
    '^node:|^\\.\\./(?!\\.\\./runtime/)',
    'Generated modules load this, so it imports none of the compiler.',
  ),
  layer('grammar', '^node:|^(\\.\\./)+(codegen|lib)/', 'The grammar imports only the runtime.'),
  layer('codegen', '^node:|^(\\.\\./)+(grammar|lib)/', 'The code generator imports only the runtime.'),
);
