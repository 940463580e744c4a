/** A snippet too large for a link, which `wherebytes open` serves beside the page under a secret name. */

export const localFragment = (token: string): string => `local-${token}`;

export const localPath = (token: string): string => `local/${token}.json`;

/** Null if the fragment, with its `#`, is of another kind. */
export const localTokenIn = (fragment: string): string | null => /^#local-([\da-f]+)$/.exec(fragment)?.[1] ?? null;
