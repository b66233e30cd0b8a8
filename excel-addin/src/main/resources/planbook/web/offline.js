// The daemon serves the page, so without it the page cannot even load. This says why.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

const NOT_RUNNING = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><title>Planbook</title>
<body style="font: 14px/1.45 'Segoe UI', system-ui, sans-serif; margin: 20px">
<h1 style="font-size: 17px; color: #1f3a56">Planbook is not running</h1>
<p>Start Planbook, and try again. With the Excel add-in, it starts when you sign in to this computer.</p>
<button onclick="location.reload()">Try again</button>`;

worker.addEventListener("fetch", (event) => {
  if (event.request.mode === "navigate") {
    const headers = { "Content-Type": "text/html" };
    event.respondWith(fetch(event.request).catch(() => new Response(NOT_RUNNING, { headers })));
  }
});
