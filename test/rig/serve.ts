import { createServer } from 'node:http';
import { dirname, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { conditionsFor } from '../../scripts/lib/bundle.mjs';
import { sourceAliases } from '../../scripts/lib/source-aliases.mjs';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html', '.svg': 'image/svg+xml' };

function pageFor(files) {
  const entry = files.find((file) => file.isEntry);
  const styles = [...entry.viteMetadata.importedCss].map((name) => `<link rel="stylesheet" href="/${name}">`);
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test page</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">${styles.join('')}
</head><body><div id="root"></div><script type="module" src="/${entry.fileName}"></script></body></html>`;
}

/**
 * Builds a script or an HTML file with Vite, and serves it on loopback under every path.
 * `fromSource: false` takes the library from node_modules, as the suites do.
 */
export async function serve(entry: URL, { production = false, fromSource = true, headers = {}, vite = {} } = {}) {
  const input = fileURLToPath(entry);
  const mode = production ? 'production' : 'development';
  const { output: files } = await build({
    configFile: false,
    root: dirname(input),
    logLevel: 'error',
    mode,
    oxc: { jsx: { development: false } },
    ...vite,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode), ...vite.define },
    resolve: {
      conditions: conditionsFor(mode),
      ...vite.resolve,
      alias: [...(fromSource ? sourceAliases : []), ...(vite.resolve?.alias ?? [])],
    },
    build: { write: false, minify: production, reportCompressedSize: false, rolldownOptions: { input }, ...vite.build },
  });
  const page = files.find(({ fileName }) => fileName.endsWith('.html'))?.source ?? pageFor(files);

  const requests = [];
  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname;
    const file = files.find(({ fileName }) => `/${fileName}` === path);
    requests.push(path);
    response.writeHead(200, { 'content-type': (file && TYPES[extname(path)]) ?? 'text/html', ...headers });
    response.end(file ? (file.code ?? file.source) : page);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
