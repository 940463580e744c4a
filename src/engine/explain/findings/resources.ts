/** The stories of files, writers and the stack's limit. Few programs have one, so they load on demand. */
export { tellUnclosedFile, tellUseAfterClose } from './files.ts';
export { tellStackOverflow } from './stack-overflow.ts';
export { tellUnflushedWriter } from './unflushed.ts';
