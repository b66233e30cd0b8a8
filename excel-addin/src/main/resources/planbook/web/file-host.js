/** @import { App } from "./app.js" */
/** @import { Daemon } from "./daemon.js" */
/** @import { Host, Job, NamedFile, Task } from "./types.js" */
import { ask } from "./dialog.js";
import { byId } from "./dom.js";
import { download } from "./files-view.js";

/** A workbook that is dropped on the page, and comes back as a download. @implements {Host} */
export class FileHost {
  #daemon;
  /** @type {NamedFile | null} */
  #workbook = null;
  /** The titles of the tasks that have changed the input since the last download. @type {Set<string>} */
  #unsaved = new Set();
  templateVerb = "Download";
  inPlace = false;
  reveal = null;
  open = null;

  /** @param {Daemon} daemon */
  constructor(daemon) {
    this.#daemon = daemon;
  }

  /** @param {App} app */
  attach(app) {
    const picker = /** @type {HTMLInputElement} */ (byId("file"));
    /** @param {File | undefined} file */
    const take = async (file) => {
      if (!file || app.busy || document.querySelector("dialog[open]")) return;
      if (!(await this.#mayReplace())) return;
      await app.load(async () => {
        // A copy, since a browser refuses to read a file again once it has changed on disk.
        this.#workbook = { name: file.name, body: new Blob([await file.arrayBuffer()]) };
        this.#unsaved.clear();
        byId("download").hidden = true;
        byId("drop").classList.add("filled");
        byId("choose").classList.add("link");
        byId("choose").textContent = "Choose or drop another file";
        this.#say("", "");
      });
    };
    byId("download").onclick = () => this.#download();
    addEventListener("beforeunload", (event) => {
      if (this.#unsaved.size > 0) event.preventDefault();
    });
    byId("drop").hidden = false;
    byId("choose").onclick = () => picker.click();
    picker.onchange = () =>
      take(picker.files?.[0]).finally(() => {
        picker.value = "";
      });
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      document.addEventListener(type, (event) => {
        event.preventDefault();
        document.body.classList.toggle("dragging", type === "dragover");
        if (type === "drop") take(event.dataTransfer?.files[0]);
      });
    }
  }

  async #mayReplace() {
    if (this.#unsaved.size === 0) return true;
    const answer = await ask({
      title: "Download the workbook first?",
      paragraphs: [
        "If you open another file now, what you have done here since the last download is lost:",
        ...[...this.#unsaved].map((title) => `• ${title}`),
      ],
      answers: ["Discard it", "Download it"],
    });
    // The file that was just dropped lacks what is being downloaded, so it is not opened.
    if (answer === "Download it") this.#download();
    return answer === "Discard it";
  }

  #download() {
    if (!this.#workbook) return;
    download(this.#workbook);
    this.#unsaved.clear();
    this.#say("Downloaded. Go on with that file.", "quiet");
  }

  /** @param {string} text @param {"" | "quiet" | "warning"} tone */
  #say(text, tone) {
    Object.assign(byId("kept"), { textContent: text, className: tone });
    byId("download").classList.toggle("urgent", tone === "warning");
  }

  async describe() {
    return {
      name: this.#workbook?.name ?? "Workbook",
      model: null,
      ready: this.#workbook !== null,
    };
  }

  async input() {
    if (!this.#workbook) throw new Error("Choose a workbook first.");
    return this.#workbook;
  }

  async peek() {
    return (await this.input()).body;
  }

  /** The next task starts from these results. @param {Job} job @param {Task} task */
  async deliver(job, task) {
    this.#workbook = {
      name: (await this.input()).name,
      body: await this.#daemon.resultWorkbook(job),
    };
    if (task.changesInput) this.#unsaved.add(task.title);
    byId("download").hidden = false;
    this.#say("Download to keep this step.", "warning");
    return [];
  }

  /** @param {string} model @param {boolean} sample */
  async addTemplate(model, sample) {
    const name = `${model}${sample ? "-sample" : ""}.xlsx`;
    download({ name, body: await this.#daemon.templateWorkbook(model, sample) });
    return `${name} is in your downloads. Drop it here${sample ? "" : " once you have filled it in"}.`;
  }
}
