/** Where an `@import` or an `@embedFile` leads among the user's files. Paths have forward slashes. */
import type { Module, RunRequest } from './api.ts';

/** A `..` that leads above where `folder` starts stays in the result. */
export function joinPath(folder: string, relative: string): string {
  const parts: string[] = [];
  for (const part of `${folder}/${relative}`.split('/')) {
    if (part === '..' && (parts.at(-1) ?? '..') !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

export const folderOf = (path: string): string => joinPath(path, '..');

/** What is left of `path` under `folder`; null if it is elsewhere. */
export function pathWithin(folder: string, path: string): string | null {
  const start = folder && `${folder}/`;
  const rest = path.slice(start.length);
  return path.startsWith(start) && !`${rest}/`.startsWith('../') ? rest : null;
}

export const stemOf = (path: string): string => path.replace(/^.*\/|\.zig$/g, '');

export const rootPathOf = ({ path, name = 'main' }: Pick<RunRequest, 'path' | 'name'>): string => path ?? `${name}.zig`;

export const rootNameOf = ({ path = 'main', name }: Pick<RunRequest, 'path' | 'name'>): string => name ?? stemOf(path);

/** A program's modules. Files belong to the module of the file that first imports them. */
export class Modules {
  readonly root: Module;
  private readonly byKey: Map<string, Module>;

  constructor(rootPath: string, modules: RunRequest['modules'] = {}) {
    this.byKey = new Map(Object.entries(modules));
    this.root = [...this.byKey.values()].find(({ path }) => path === rootPath) ?? { path: rootPath };
  }

  keyOf(module: Module): string | undefined {
    return [...this.byKey].find(([, each]) => each === module)?.[0];
  }

  /** The module that `name` stands for within `from`. */
  named({ imports }: Module, name: string): Module | undefined {
    return !imports || Object.hasOwn(imports, name) ? this.byKey.get(imports?.[name] ?? name) : undefined;
  }

  /** The file that `name` leads to from the file at `path`; null if that is outside the folder of its module. */
  locate(module: Module, path: string, name: string): { path: string; module: Module } | null {
    const named = this.named(module, name);
    if (named) return { path: named.path, module: named };
    const found = joinPath(folderOf(path), name);
    return name.startsWith('/') || pathWithin(folderOf(module.path), found) === null ? null : { path: found, module };
  }
}
