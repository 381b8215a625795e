// Serves the demo, since a browser loads no module from a file: URL. PORT fixes the port.
import { fileURLToPath } from 'node:url';
import { serve } from '../../scripts/static-server.mjs';

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

const { origin } = await serve(
  {
    '/dist/': folder('../../dist'),
    '/docs/': folder('../../docs'),
    '/README.md': folder('../../README.md'),
    '/': folder('.'),
  },
  { port: Number(process.env.PORT ?? 0) },
);
console.log(`The demo is at ${origin}/. Press Ctrl+C to stop.`);
