/** The ways into the built command's script. Only the modules that one imports are initialised. */

export const main = () => import('./main.ts');
export const engineThread = () => import('./engine-thread.ts');
export const fixThread = () => import('./fix-thread.ts');
export const rehearsal = () => import('./rehearsal.ts');
