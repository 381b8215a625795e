// Serves the site that `npm run docs` built. PORT fixes the port.
import { serve } from '../scripts/static-server.mjs';

const { origin } = await serve({ '/': 'build/site' }, { port: Number(process.env.PORT ?? 0) });
console.log(`The site is at ${origin}/. Press Ctrl+C to stop.`);
