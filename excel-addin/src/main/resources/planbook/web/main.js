import { App } from "./app.js";
import { Daemon } from "./daemon.js";
import { byId } from "./dom.js";
import { ExcelHost } from "./excel/host.js";
import { FileHost } from "./file-host.js";

const inPane = location.pathname === "/pane";
// The pane keeps its token, in case Excel drops the part after the # of the manifest's address.
const storage = inPane ? localStorage : sessionStorage;

/** In a browser, the token also leaves the address bar. */
function takeTokenFromLink() {
  const token = /token=([\w-]+)/.exec(location.hash)?.[1];
  if (!token) return;
  storage.setItem("token", token);
  if (!inPane) history.replaceState(null, "", "/");
}

async function start() {
  takeTokenFromLink();
  const daemon = new Daemon(() => storage.getItem("token") ?? "");
  const inExcel = typeof Office !== "undefined" && Boolean((await Office.onReady()).host);
  const host = inExcel ? new ExcelHost(daemon) : new FileHost(daemon);
  document.body.classList.toggle("pane", inExcel);
  const app = new App(daemon, host);
  host.attach(app);
  addEventListener("hashchange", () => {
    takeTokenFromLink();
    app.connect();
  });
  byId("pair").onsubmit = (event) => {
    event.preventDefault();
    storage.setItem("token", /** @type {HTMLInputElement} */ (byId("token")).value.trim());
    app.connect();
  };
  // Where service workers are missing or refused, the page works all the same.
  navigator.serviceWorker?.register("/offline.js").catch(() => {});
  await app.connect();
}

start();
