// Stands in for the service worker under `trunk serve`, to remove one that an earlier visit to the port left.
declare const self: ServiceWorkerGlobalScope;

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.registration.unregister()));

export {};
