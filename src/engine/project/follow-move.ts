/** Keeps each `@import` and `@embedFile` leading to its file, when one file gets another path. */
import { folderOf, joinPath } from '../modules.ts';
import { isPath, namedFiles } from './load-target.ts';

export interface Move {
  from: string;
  to: string;
  /** Of all the files, before the move. What leads to none of them is left as it is. */
  paths: ReadonlySet<string>;
}

function pathFrom(folder: string, target: string): string {
  const [above, below] = [folder ? folder.split('/') : [], target.split('/')];
  while (above.length > 0 && below.length > 1 && above[0] === below[0]) {
    above.shift();
    below.shift();
  }
  return [...above.map(() => '..'), ...below].join('/');
}

/** The text of the file that was at `path`, as it should read after the move. */
export function followMove(text: string, path: string, { from, to, paths }: Move): string {
  const moved = (each: string): string => (each === from ? to : each);
  const folder = folderOf(moved(path));
  return namedFiles(text)
    .filter(isPath)
    .reduceRight((edited, { name, start, end }) => {
      const target = joinPath(folderOf(path), name);
      if (!paths.has(target) || joinPath(folder, name) === moved(target)) return edited;
      return edited.slice(0, start) + JSON.stringify(pathFrom(folder, moved(target))) + edited.slice(end);
    }, text);
}
