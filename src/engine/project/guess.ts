/** A folder without a build script: each file with a `main` is a program, and each with tests is tested. */
import { folderOf, joinPath, stemOf } from '../modules.ts';
import type { ContainerDecl } from '../syntax/ast.ts';
import { ParseError } from '../syntax/parse-error.ts';
import { parse } from '../syntax/parse.ts';
import { SourceFile } from '../syntax/source-file.ts';
import type { Disk } from './disk.ts';
import { namedFiles, textOf } from './load-target.ts';
import type { Project } from './target.ts';

const MAX_FOLDERS = 200;
const NOT_SOURCES = /^(\.|zig-(cache|out|pkg)\/|node_modules\/)/;

async function sourcesIn(disk: Disk): Promise<string[]> {
  const [folders, paths]: string[][] = [[''], []];
  for (const folder of folders) {
    for (const name of (await disk.list(folder))?.toSorted() ?? []) {
      if (NOT_SOURCES.test(name)) continue;
      if (name.endsWith('.zig')) paths.push(joinPath(folder, name));
      else if (name.endsWith('/') && folders.length < MAX_FOLDERS) folders.push(joinPath(folder, name));
    }
  }
  return paths;
}

function declarationsOf(path: string, text: string): ContainerDecl['decls'] {
  try {
    return parse(new SourceFile(path, text), { lazyBodies: true }).decls;
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}

export async function guessProject(disk: Disk): Promise<Project> {
  const project: Project = { programs: [], tests: [], notes: [], options: [] };
  const imported = new Set<string>();
  for (const path of await sourcesIn(disk)) {
    const text = textOf((await disk.read(path)) ?? new Uint8Array());
    const decls = declarationsOf(path, text);
    const target = { name: stemOf(path), path };
    if (decls.some((decl) => decl.kind === 'fnDecl' && decl.name.name === 'main')) project.programs.push(target);
    if (decls.some((decl) => decl.kind === 'testDecl')) project.tests.push(target);
    for (const { name } of namedFiles(text)) imported.add(joinPath(folderOf(path), name));
  }
  project.programs.sort((a, b) => Number(b.name === 'main') - Number(a.name === 'main'));
  project.tests.sort((a, b) => Number(imported.has(a.path)) - Number(imported.has(b.path)));
  return project;
}
