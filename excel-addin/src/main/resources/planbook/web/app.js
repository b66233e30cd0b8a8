/** @import { Daemon } from "./daemon.js" */
/** @import { Host, Job,  Model, NamedFile, Problem, Task } from "./types.js" */
import { ask } from "./dialog.js";
import { byId } from "./dom.js";
import { Enquiries } from "./enquiries.js";
import { showFiles } from "./files-view.js";
import { ProgressView } from "./progress-view.js";
import { clearResults, showFailure, showJob, showOutcome, warnOfOutcome } from "./results-view.js";
import { runJob } from "./run-job.js";
import { showTemplates } from "./templates-view.js";
import { hasRoutine, WorkbookView } from "./workbook-view.js";

const READING = "Reading the workbook";

/** The one interface, for Excel and for the browser. It knows no model: the daemon lists them. */
export class App {
  #daemon;
  #host;
  /** @type {Model[]} */
  #models = [];
  /** @type {Model | undefined} */
  #model;
  /** The job that last read where the workbook stands. @type {Job | null} */
  #reading = null;
  #enquiries;
  #busy = false;

  /** @param {Daemon} daemon @param {Host} host */
  constructor(daemon, host) {
    this.#daemon = daemon;
    this.#host = host;
    this.view = new WorkbookView((name) => this.#start(name), this.#revealer());
    this.#enquiries = new Enquiries(daemon, host, this.#revealer());
    byId("retry").onclick = () => this.connect();
    byId("check").onclick = () => this.#check();
    byId("refresh").onclick = () => this.#read();
  }

  get busy() {
    return this.#busy;
  }

  connect() {
    return this.work("Connecting", async (progress) => {
      this.#models = await this.#daemon.models();
      showTemplates(this.#models, this.#host.templateVerb, (model, sample) =>
        this.#addTemplate(model, sample),
      );
      await this.#refresh(progress);
    });
  }

  /** Shows where another workbook stands, and runs nothing. @param {() => Promise<void>} take hands it to the host */
  async load(take) {
    await this.work(READING, async (progress) => {
      await take();
      this.#clear();
      showFiles([], null);
      this.#model = undefined;
      this.#reading = null;
      // The last workbook's steps must go, also if this one cannot be read.
      this.#describe((await this.#host.describe()).name, true);
      await this.#refresh(progress);
      byId("input-problems").toggleAttribute("open", true);
    });
    focusOnWhatIsNext();
  }

  /** @param {Model} model @param {boolean} sample */
  #addTemplate(model, sample) {
    return this.work("Preparing the template", async (progress) => {
      const done = await this.#host.addTemplate(model.name, sample);
      this.#clear();
      if (this.#host.inPlace) await this.#refresh(progress);
      showOutcome("The template is ready", [done], false);
    });
  }

  #read() {
    return this.work(READING, (progress) => this.#refresh(progress));
  }

  #check() {
    return this.work(READING, async (progress) => {
      this.#clear();
      const input = await this.#host.input(null);
      await runJob(this.#daemon, progress, { kind: "checks", input }, async (job) =>
        showJob(job, this.#revealer(), () => {}),
      );
      if (this.#host.inPlace) await this.#refresh(progress);
    });
  }

  /** Runs a task, after its review or the user's consent where one is due. @param {string} name */
  async #start(name) {
    const task = this.#model?.tasks.find((candidate) => candidate.name === name);
    if (!task) return;
    // A dropped file cannot have changed since it was read.
    const mayDiffer = this.#host.inPlace || !this.#isRead();
    if (isReviewed(task) && mayDiffer && !(await this.#read())) return;
    await this.#review(task, []);
  }

  /** @param {Task} task @param {string[]} warnings @returns {Promise<unknown>} */
  async #review(task, warnings) {
    // If the reading failed or was cancelled, the task would run without its review.
    if (isReviewed(task) && !this.#isRead()) return;
    const review = this.#reviewOf(task);
    const inPlace = task.changesInput && this.#host.inPlace;
    if (review || inPlace) {
      const stale = review?.listings.length ? (this.#reading?.overview?.warnings ?? []) : [];
      const yes = review?.button ?? "Go ahead";
      const answer = await ask({
        title: `${task.title}?`,
        warnings: [...warnings, ...stale.map(({ message }) => message)],
        paragraphs: [
          ...(review ? [review.text] : []),
          ...(inPlace ? ["This changes your input sheets, and Undo cannot take that back."] : []),
        ],
        listings: review?.listings,
        answers: ["Not now", yes],
      });
      if (answer !== yes) return;
    }
    return this.#run(task, JSON.stringify(review), null);
  }

  #isRead() {
    return this.#reading?.status === "ok" || this.#reading?.status === "bad-input";
  }

  /** @param {Task} task */
  #reviewOf(task) {
    return this.#reading?.overview?.reviews.find((review) => review.task === task.name) ?? null;
  }

  /**
   * @param {Task} task
   * @param {string} reviewed the review that the user has agreed to, as JSON
   * @param {NamedFile | null} confirmed the input whose warnings the user has confirmed
   */
  async #run(task, reviewed, confirmed) {
    let changed = false;
    await this.work(READING, async (progress) => {
      this.#clear();
      const input = await this.#host.input(task.name);
      // Excel can be edited while a review is open. Edits after this are caught on delivery.
      if (this.#host.inPlace && this.#reviewOf(task)) {
        await this.#refresh(progress);
        changed = JSON.stringify(this.#reviewOf(task)) !== reviewed;
        if (changed) return;
      }
      const stillConfirmed =
        confirmed !== null && (await confirmed.body.text()) === (await input.body.text());
      const request = {
        kind: /** @type {const} */ ("jobs"),
        input,
        task: task.name,
        confirmed: stillConfirmed,
      };
      const { status } = await runJob(this.#daemon, progress, request, async (job) => {
        const warnings = job.status === "ok" ? await this.#deliver(job, task, progress) : [];
        showJob(job, this.#revealer(), () => this.#run(task, reviewed, input));
        warnOfOutcome(warnings);
        document.body.classList.toggle("study", task.group === "study");
      });
      if (status === "ok" || this.#host.inPlace) await this.#refresh(progress);
    });
    if (changed)
      await this.#review(task, ["The workbook was edited after your review. Please look again."]);
  }

  /** Returns what the user should be warned of. @param {Job} job @param {Task} task @param {ProgressView} progress */
  async #deliver(job, task, progress) {
    progress.step("Writing the results");
    const files = await this.#daemon.attachments(job);
    const warnings = await this.#host.deliver(job, task);
    if (files.length > 0) showFiles(files, this.#host.open);
    return warnings;
  }

  /** Reads where the workbook stands. @param {ProgressView} progress */
  async #refresh(progress) {
    progress.step(READING);
    this.view.markRead();
    this.#reading = null;
    const { name, model, ready } = await this.#host.describe();
    if (this.#host.inPlace) this.#model = this.#named(model);
    // Only the daemon can tell a dropped file's model.
    if (hasRoutine(this.#model) || (ready && !this.#host.inPlace && !this.#model)) {
      const input = { name, body: await this.#host.peek(null) };
      this.#reading = await runJob(this.#daemon, progress, { kind: "overviews", input });
      this.#model ??= this.#named(this.#reading.model);
    }
    this.#describe(name, ready);
  }

  /** @param {string | null} name */
  #named(name) {
    return this.#models.find((model) => model.name === name);
  }

  /** @param {string} name @param {boolean} ready */
  #describe(name, ready) {
    const model = this.#model;
    byId("workbook-name").textContent = name;
    const unknown = this.#host.inPlace
      ? "No Planbook model is set up here yet. Start from a template."
      : "";
    byId("model").textContent = model?.title ?? unknown;
    byId("check").hidden = !ready;
    this.#enquiries.show(model?.tasks ?? []);
    this.view.show(model, this.#reading);
    byId("start").toggleAttribute("open", !model);
    document.body.classList.toggle("empty", !ready);
    this.#setBusy(this.#busy);
  }

  #clear() {
    clearResults();
    this.#enquiries.clear();
  }

  #revealer() {
    const reveal = this.#host.reveal;
    return reveal && ((/** @type {Problem} */ problem) => reveal(problem).catch(showFailure));
  }

  /**
   * Does one piece of work at a time, and shows how it failed if it does.
   * @param {string} step @param {(progress: ProgressView) => Promise<void>} action
   * @returns {Promise<boolean>} whether it was done
   */
  async work(step, action) {
    if (this.#busy) return false;
    const focused = document.activeElement?.id;
    this.#setBusy(true);
    byId("alert").hidden = true;
    const progress = new ProgressView(step);
    try {
      await action(progress);
      return true;
    } catch (error) {
      showFailure(error);
      return false;
    } finally {
      progress.close();
      this.#setBusy(false);
      // The button that started the work was disabled, and may have been replaced or hidden.
      if (focused && hasLostFocus()) document.getElementById(focused)?.focus();
      if (focused && hasLostFocus()) focusOnWhatIsNext();
    }
  }

  /** @param {boolean} busy */
  #setBusy(busy) {
    this.#busy = busy;
    for (const starter of document.querySelectorAll(".starter"))
      starter.toggleAttribute("disabled", busy);
    document.body.setAttribute("aria-busy", String(busy));
  }
}

/** @param {Task} task */
function isReviewed(task) {
  return task.group === "routine" && task.changesInput;
}

function hasLostFocus() {
  return !(/** @type {HTMLElement | null} */ (document.activeElement)?.offsetParent);
}

function focusOnWhatIsNext() {
  /** @type {HTMLElement | null} */ (
    document.querySelector("#tasks .primary, [aria-current=step]")
  )?.focus();
}
