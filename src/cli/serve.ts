import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { crc32 } from 'node:zlib';
import { lookup } from 'mrmime';
import { LOOPBACK, SITE_FOLDER, USUAL_PORT } from './locations.ts';

/** Each file is read whole, and when it is asked for, so that a rebuild can replace or remove it at any moment. */
async function answer(
  folder: string,
  { url = '/', headers }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const path = join(folder, decodeURIComponent(url.split('?')[0]).replace(/\/$/, '/index.html'));
  if (!path.startsWith(folder + sep)) throw new Error(`${url} is outside the site`);
  const content = await readFile(path).catch(() => readFile(`${path}.html`));
  const etag = `"${content.length}-${crc32(content)}"`;
  response.setHeader('ETag', etag).setHeader('Cache-Control', 'no-cache');
  if (headers['if-none-match'] === etag) response.writeHead(304).end();
  else response.setHeader('Content-Type', lookup(path) ?? 'application/octet-stream').end(content);
}

/** `extra` has JSON, by the path at which to serve it. */
export async function serveFolder(folder: string, port: number, extra?: ReadonlyMap<string, string>): Promise<Server> {
  const server = createServer((request, response) => {
    const json = extra?.get(request.url ?? '');
    if (json) response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' }).end(json);
    else answer(resolve(folder), request, response).catch(() => response.writeHead(404).end());
  }).listen(port, LOOPBACK);
  await once(server, 'listening');
  return server;
}

/** Resolves to the address. With no port given, it takes any free one if the usual one is busy. */
export async function servePlayground(port: number | undefined, extra?: ReadonlyMap<string, string>): Promise<string> {
  const folder = fileURLToPath(SITE_FOLDER);
  if (!existsSync(join(folder, 'index.html'))) throw new Error('the playground is not built: run `npm run build`');
  const server = await serveFolder(folder, port ?? USUAL_PORT, extra).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
    if (port === undefined) return serveFolder(folder, 0, extra);
    throw new Error(`port ${port} is in use: choose another with --port`);
  });
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
