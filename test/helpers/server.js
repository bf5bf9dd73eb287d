import {readFileSync} from 'node:fs';
import {createServer} from 'node:http';
import {extname, join} from 'node:path';

const MIME_TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.kof': 'text/plain',
  '.txt': 'text/plain'
};

/** Serves a folder on localhost. `files` adds content by path. */
export async function serve(folder, {files = {}} = {}) {
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname).replace(
      /\/$/,
      '/index.html'
    );
    try {
      const content = files[path] ?? readFileSync(join(folder, join('/', path)));
      response.writeHead(200, {
        'content-type': MIME_TYPES[extname(path)] ?? 'application/octet-stream'
      });
      response.end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise(resolve => server.close(resolve).closeAllConnections())
  };
}
