// A file server on the loopback interface, for the demo and the browser tests.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/**
 * @param {Record<string, string>} folders The folder to serve under each path, such as '/dist/'.
 * @param {{ port?: number, headers?: Record<string, string> }} [options] Any free port by default.
 */
export async function serve(folders, { port = 0, headers } = {}) {
  const server = createServer(async (request, response) => {
    try {
      // Parsing removes every `..`, and nothing is decoded afterwards, so no path leaves its folder.
      const path = new URL(request.url ?? '', 'http://localhost').pathname.replace(
        /\/$/,
        '/index.html',
      );
      const prefix = Object.keys(folders).find((start) => path.startsWith(start));
      if (prefix === undefined) throw new Error('not served');
      const body = await readFile(join(folders[prefix], path.slice(prefix.length)));
      const type = TYPES[extname(path)] ?? 'application/octet-stream';
      response.writeHead(200, { 'content-type': type, ...headers }).end(body);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    origin: `http://127.0.0.1:${address.port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
