/** `wherebytes link`. */
import { CHAT_LIMIT, linkTo } from '../share/link.ts';
import { FormatError } from '../share/snippet.ts';
import type { LinkCommand } from './arguments.ts';
import { snippetFor } from './snippet-for.ts';

export async function linkCommand(command: LinkCommand): Promise<number> {
  const snippet = await snippetFor(command);
  let link: string;
  try {
    link = linkTo(command.base, snippet);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new Error(`${error.message}; \`wherebytes open\` needs none`, { cause: error });
  }
  console.log(link);
  if (link.length > CHAT_LIMIT) {
    console.error(`wherebytes: the link has ${link.length} characters, and Discord takes no more than ${CHAT_LIMIT}`);
  }
  return 0;
}
