/** Where our C library is among the overlays. */
export const C_HEADERS: ReadonlyMap<string, string> = new Map([
  ['stdlib.h', 'libc/stdlib.zig'],
  ['string.h', 'libc/string.zig'],
  ['stdio.h', 'libc/stdio.zig'],
]);
export const C_COMMON = 'libc/common.zig';
export const C_VARIADIC = 'libc/variadic.zig';

export const isLibc = (stdFile: string | null | undefined): boolean => stdFile?.startsWith('libc/') ?? false;
