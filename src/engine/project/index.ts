/** Reading a project: its build script, and the files that its programs use. An entry of its own, loaded on demand. */
import type { Disk } from './disk.ts';
import type { BuildSettings, Project } from './target.ts';

export type { Disk } from './disk.ts';
export { folderOf, joinPath, pathWithin } from '../modules.ts';
export { followMove } from './follow-move.ts';
export { gatherFiles, loadTarget, namedFiles } from './load-target.ts';
export type * from './target.ts';

/** Follows the `build.zig` at the top. Without one, it goes by what the files declare. */
export async function readProject(disk: Disk, settings: BuildSettings = {}): Promise<Project> {
  if (!(await disk.read('build.zig'))) return (await import('./guess.ts')).guessProject(disk);
  return (await import('./build/read-build.ts')).readBuild(disk, settings);
}
