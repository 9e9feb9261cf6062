// Serves build/site on the port in PORT, or on a free one if that is taken.
import { serve } from "./server.js";

const { address } = await serve("build/site", Number(process.env.PORT ?? 8000)).catch(() =>
  serve("build/site", 0),
);
console.log(`Ionfront is at ${address}\nPress Ctrl+C to stop.`);
