import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}'];

/** What each folder of the engine may import besides itself. */
const ENGINE_LAYERS = {
  syntax: [],
  types: ['syntax'],
  ir: ['syntax', 'types'],
  sema: ['syntax', 'types', 'ir'],
  stdlib: ['syntax', 'types', 'sema'],
  driver: ['syntax', 'ir', 'sema', 'stdlib'],
  memory: ['syntax', 'types', 'ir'],
  machine: ['syntax', 'types', 'ir', 'memory'],
  trace: ['syntax', 'types', 'ir', 'memory', 'machine'],
  snapshot: ['syntax', 'types', 'ir', 'memory', 'machine', 'trace'],
  explain: ['syntax', 'types', 'ir', 'memory', 'machine', 'trace', 'snapshot'],
  run: ['syntax', 'types', 'ir', 'memory', 'machine', 'trace', 'snapshot', 'explain'],
  project: ['syntax'],
  fixes: ['syntax', 'types', 'ir', 'memory', 'machine', 'trace', 'snapshot', 'explain', 'run'],
  language: ['syntax', 'types', 'ir', 'sema', 'stdlib', 'trace'],
};

/** Each folder of the app may import those before it. */
const APP_FOLDERS = [
  'books',
  'ui',
  'document',
  'run',
  'stepping',
  'why',
  'diagram',
  'editor',
  'verdict',
  'sharing',
  'lessons',
  'offline',
  'viewer',
  'shell',
];

const ban = (regex, message) => ({ regex, message });
const folders = (names) => `^(\\.\\./)+(${names.join('|')})/`;

const NO_NODE = ban('^node:', 'This code runs in the browser.');
const ENGINE_INDEX_ONLY = ban(
  '/engine/(?!(fixes/|project/|language/)?index\\.ts$)',
  'Import the engine through its index.',
);
const ENGINE_STANDS_ALONE = [
  NO_NODE,
  ban(folders(['app', 'viz', 'share', 'cli']), 'The engine knows nothing of its users.'),
];

function boundary(files, patterns) {
  return { files: [files], ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function engineBoundary([layer, allowed]) {
  const others = Object.keys(ENGINE_LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  // What is known of std's types depends on `types` alone, so every folder may ask it.
  const banned = `${folders(others)}(?!known/)`;
  const message = `${layer} may import only: ${allowed.join(', ') || 'itself'}.`;
  return boundary(`src/engine/${layer}/**`, [...ENGINE_STANDS_ALONE, ban(banned, message)]);
}

function appBoundary(folder, index) {
  const later = ['cli', ...APP_FOLDERS.slice(index + 1)];
  const message = `${folder} may import only the app's folders before it.`;
  const foreignState = { ...ban('^\\.\\./\\w', "Only a slice's own folder sets it."), importNamePattern: '^set[A-Z]' };
  const config = boundary(`src/app/${folder}/**`, [
    NO_NODE,
    ENGINE_INDEX_ONLY,
    ban(folders(later), message),
    foreignState,
  ]);
  // The rule above doesn't see `import()`.
  const selector = `ImportExpression[source.value=/${folders(later).replaceAll('/', '\\u002F')}/]`;
  return { ...config, rules: { ...config.rules, 'no-restricted-syntax': ['error', { selector, message }] } };
}

export default defineConfig(
  globalIgnores(['dist', 'public', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'max-lines': ['error', 600],
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['src/engine/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'window', 'self', 'document', 'navigator', 'fetch', 'process', 'Buffer'],
    },
  },
  boundary('src/engine/*.ts', ENGINE_STANDS_ALONE),
  Object.entries(ENGINE_LAYERS).map(engineBoundary),
  engineBoundary(['stdlib/known', ['types']]),
  boundary('src/viz/**', [
    NO_NODE,
    ENGINE_INDEX_ONLY,
    ban(`${folders(['app', 'share', 'cli'])}|^(react|zustand)`, 'The diagram knows no React and no store.'),
  ]),
  boundary('src/share/**', [
    NO_NODE,
    ENGINE_INDEX_ONLY,
    ban(`${folders(['app', 'cli'])}|/viz/(?!pure\\.ts$)`, 'The page and the command line both run this code.'),
  ]),
  APP_FOLDERS.map(appBoundary),
  boundary('src/cli/**', [ENGINE_INDEX_ONLY, ban(folders(['app', 'viz']), 'The command line has no page.')]),
);
