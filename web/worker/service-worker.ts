// Keeps one whole release in a cache, and serves from it. A new release replaces it only once it has all arrived.
declare const self: ServiceWorkerGlobalScope;
declare const RELEASE: string;
declare const FILES: string[];

// Caches belong to the whole host, which may serve several copies of the site.
const family = `ionfront ${self.registration.scope} `;
const cacheName = family + RELEASE;

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(FILES.map((file) => new Request(`${file}?v=${RELEASE}`, { cache: "no-cache" })));
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  // The latest of them stays, since a page of that release may be halfway through loading.
  await Promise.all(old.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const { origin, pathname, searchParams } = new URL(request.url);
  const address = origin + pathname + (pathname.endsWith("/") ? "index.html" : "");
  const keptIn = (name: string) =>
    caches.match(address, { cacheName: name, ignoreSearch: true, ignoreVary: true });
  const release = searchParams.get("v") ?? RELEASE;
  const kept = (await keptIn(family + release)) ?? (await keptIn(cacheName));
  // A host may have redirected index.html to its folder, and a page cannot be answered with a redirected response.
  if (kept) return new Response(kept.body, kept);
  const response = await fetch(request);
  const isThumbnail = response.ok && pathname.includes("/thumbnails/");
  if (isThumbnail) await (await caches.open(cacheName)).put(request, response.clone()).catch(() => {});
  return response;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => event.source?.postMessage(RELEASE));
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});

export {};
