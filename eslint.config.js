import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Core's folders from the bottom up. A folder imports only from those before it. */
const CORE_LAYERS = [
  'findings',
  'text',
  'json',
  'files',
  'archive',
  'table',
  'template',
  'toolkit',
  'programs',
  'mapping',
  'intake',
  'past',
  'batch',
  'output',
  'uploads',
  'steps',
  'views',
  'crate',
];

/** The same for the page. */
const UI_LAYERS = [
  'shared',
  'store',
  'sheet',
  'intake',
  'output',
  'problems',
  'inspector',
  'files',
  'template',
  'samples',
  'crate',
  'shell',
];

/** A store's state is written in its own folder, and elsewhere through its named actions. */
const notWriting = (...stores) => ({
  'no-restricted-properties': [
    'error',
    ...stores.map((object) => ({ object, property: 'setState', message: 'Call a named action.' })),
  ],
});

const OUTSIDE_CORE = {
  group: ['**/ui/**', '**/worker/**', '**/cli/**', '**/i18n/**', 'node:*', 'react*'],
  message: 'core runs in the worker and in Node alike.',
};

function layerRules(root, layers, ...always) {
  return layers.map((layer, at) => {
    const above = layers.slice(at + 1).join('|');
    const upward = { regex: `^(\\.\\./)+(${above})/`, message: `${layer}/ imports only from the layers below it.` };
    return {
      files: [`${root}/${layer}/**/*.{ts,tsx}`],
      ignores: ['**/*.test.ts'],
      rules: { 'no-restricted-imports': ['error', { patterns: [...always, upward] }] },
    };
  });
}

export default defineConfig(
  { ignores: ['dist', 'dist-cli', '.venv', '.cache', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['*.{js,ts}', '{bin,scripts,e2e}/**'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      // An import that is not marked as a type's brings its module, and all that needs, into the first load.
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
    },
  },
  layerRules('src/core', CORE_LAYERS, OUTSIDE_CORE),
  layerRules('src/ui', UI_LAYERS),
  { files: ['src/ui/**/*.{ts,tsx}'], rules: notWriting('useBatch', 'useSession', 'useSheet') },
  { files: ['src/ui/store/**/*.{ts,tsx}'], rules: { 'no-restricted-properties': 'off' } },
  { files: ['src/ui/sheet/**/*.{ts,tsx}'], rules: notWriting('useBatch', 'useSession') },
  { files: ['src/ui/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
);
