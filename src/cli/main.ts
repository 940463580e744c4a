import { version } from '../../package.json';
import { parseCommand, USAGE, UsageError } from './arguments.ts';
import { runCommand } from './run.ts';

async function main(args: string[]): Promise<number> {
  const command = parseCommand(args);
  if (command.kind === 'run') return runCommand(command);
  if (command.kind === 'test') return (await import('./test.ts')).testCommand(command);
  if (command.kind === 'open') return (await import('./open.ts')).openCommand(command);
  if (command.kind === 'fix') return (await import('./fix.ts')).fixCommand(command);
  if (command.kind === 'link') return (await import('./link.ts')).linkCommand(command);
  if (command.kind === 'serve') {
    const { servePlayground } = await import('./serve.ts');
    console.log(`wherebytes is at ${await servePlayground(command.port)}`);
  } else {
    process.stdout.write(command.kind === 'help' ? USAGE : `${version}\n`);
  }
  return 0;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

function complain(error: Error): number {
  const isUsage = error instanceof UsageError;
  console.error(`wherebytes: ${error.message}${isUsage ? '\nTry `wherebytes --help`.' : ''}`);
  if (process.env.WHEREBYTES_DEBUG) console.error(error);
  return isUsage ? 2 : 1;
}

void main(process.argv.slice(2))
  .catch(complain)
  .then((status) => (process.exitCode = status));
