/** @import { App } from "./app.js" */
/** @import { Daemon } from "./daemon.js" */
/** @import { Host, Job } from "./types.js" */
import { byId } from "./dom.js";

/** A workbook that is dropped on the page, and comes back as a download. @implements {Host} */
export class FileHost {
  #daemon;
  /** @type {{ name: string, body: Blob } | null} */
  #workbook = null;
  templateVerb = "Download";
  reveal = null;
  /** @type {Host["download"]} */
  download = null;

  /** @param {Daemon} daemon */
  constructor(daemon) {
    this.#daemon = daemon;
  }

  /** @param {App} app */
  attach(app) {
    const picker = /** @type {HTMLInputElement} */ (byId("file"));
    /** @param {File | undefined} file */
    const solve = async (file) => {
      if (!file || app.busy) return;
      // A copy, since a browser refuses to read a file again once it has changed on disk.
      await app.work("Reading the workbook", async () => {
        this.#workbook = null;
        this.download = null;
        this.#workbook = { name: file.name, body: new Blob([await file.arrayBuffer()]) };
      });
      picker.value = "";
      if (this.#workbook) await app.run("jobs", null);
    };
    byId("drop").hidden = false;
    byId("choose").onclick = () => picker.click();
    picker.onchange = () => solve(picker.files?.[0]);
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      document.addEventListener(type, (event) => {
        event.preventDefault();
        document.body.classList.toggle("dragging", type === "dragover");
        if (type === "drop") solve(event.dataTransfer?.files[0]);
      });
    }
  }

  /** Further tasks are for a solved copy only; an unsolved one may be out of date by now. */
  async describe() {
    return {
      name: this.#workbook?.name ?? "Workbook",
      model: null,
      ready: this.download !== null,
    };
  }

  async input() {
    if (!this.#workbook) throw new Error("Choose a workbook first.");
    return this.#workbook;
  }

  async peek() {
    return (await this.input()).body;
  }

  /** The next task starts from these results. @param {Job} job */
  async deliver(job) {
    const solved = {
      name: (await this.input()).name,
      body: await this.#daemon.resultWorkbook(job),
    };
    this.#workbook = solved;
    this.download = () => download(solved.name, solved.body);
    return [];
  }

  /** @param {string} model @param {boolean} sample */
  async addTemplate(model, sample) {
    const name = `${model}${sample ? "-sample" : ""}.xlsx`;
    download(name, await this.#daemon.templateWorkbook(model, sample));
    return `${name} is in your downloads. Drop it here to solve it${sample ? "" : " once you have filled it in"}.`;
  }
}

/** @param {string} name @param {Blob} content */
function download(name, content) {
  const link = document.createElement("a");
  // Without a type, a browser keeps the name's own extension, such as .xlsm.
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
