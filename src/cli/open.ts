/** `wherebytes open`. */
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { encodeLink } from '../share/link.ts';
import { localFragment, localPath } from '../share/local-link.ts';
import { checkSnippet, FormatError, type Snippet } from '../share/snippet.ts';
import type { OpenCommand } from './arguments.ts';
import { servePlayground } from './serve.ts';
import { snippetFor } from './snippet-for.ts';

/** A link outlives the server, but a longer one is more than a terminal or a launcher should be handed. */
const LONGEST_LINK = 4000;

function shortLink(snippet: Snippet): string | null {
  try {
    const fragment = encodeLink(snippet);
    return fragment.length <= LONGEST_LINK ? fragment : null;
  } catch (error) {
    if (error instanceof FormatError) return null;
    throw error;
  }
}

function launchBrowser(address: string): void {
  const launchers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [command, ...args] = process.env.BROWSER
    ? [process.env.BROWSER]
    : (launchers[process.platform] ?? ['xdg-open']);
  // The address has been printed, so there is nothing more to say if this fails.
  spawn(command, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

export async function openCommand(command: OpenCommand): Promise<number> {
  const snippet = checkSnippet(await snippetFor(command));
  // Other users of this machine, and pages in the browser, can reach the server but can't guess this.
  const token = randomBytes(16).toString('hex');
  const link = shortLink(snippet);
  const extra = new Map(link === null ? [[`/${localPath(token)}`, JSON.stringify(snippet)]] : []);
  const address = `${await servePlayground(command.port, extra)}#${link ?? localFragment(token)}`;
  console.log(`wherebytes is at ${address}`);
  if (process.stdout.isTTY || process.env.BROWSER) launchBrowser(address);
  return 0;
}
