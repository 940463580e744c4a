import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,scripts,test}/**/*.test.{ts,tsx}'],
    // Compile-time recursion needs more than V8's usual megabyte; this stays within a main thread's 8.
    execArgv: ['--stack-size=7000'],
    testTimeout: 60_000,
    // By default one core is left idle, which on a machine with two is half of it.
    maxWorkers: '100%',
  },
});
