/** @import { Daemon } from "./daemon.js" */
/** @import { Host, Model, Problem, Task } from "./types.js" */
import { Failure, NotPaired } from "./daemon.js";
import { button, byId, element } from "./dom.js";
import { EnquiryForm } from "./enquiry-form.js";
import { ProgressView } from "./progress-view.js";
import { clearResults, showJob, showOutcome } from "./results-view.js";

/** The one interface, for Excel and for the browser. It knows no model: the daemon lists them. */
export class App {
  #daemon;
  #host;
  /** @type {Model[]} */
  #models = [];
  /** Kept, so that what was typed outlasts other tasks. @type {Map<Task, EnquiryForm>} */
  #forms = new Map();
  #busy = false;

  /** @param {Daemon} daemon @param {Host} host */
  constructor(daemon, host) {
    this.#daemon = daemon;
    this.#host = host;
    byId("retry").onclick = () => this.connect();
  }

  get busy() {
    return this.#busy;
  }

  connect() {
    return this.work("Connecting", async () => {
      this.#models = await this.#daemon.models();
      byId("templates").replaceChildren(
        ...this.#models.map((model) => this.#templateChoice(model)),
      );
      await this.#describe();
    });
  }

  /** @param {"jobs" | "checks"} kind @param {string | null} task null for the model's default */
  run(kind, task) {
    return this.work("Reading the workbook", async (progress) => {
      clearResults();
      for (const form of this.#forms.values()) form.clear();
      await this.#describe();
      const job = await this.#daemon.submit(kind, await this.#host.input(task), task);
      /** @param {"stop" | "cancel"} how */
      const end = (how) => () => this.#daemon.end(job, how).catch(showFailure);
      progress.offer(kind === "jobs" ? end("stop") : null, end("cancel"));
      byId(kind === "jobs" ? "stop" : "cancel").focus();
      // A page that is closed must not leave its job in the worker.
      const abandon = () => this.#daemon.forget(job).catch(() => {});
      addEventListener("pagehide", abandon);
      const ended = await this.#daemon
        .follow(job, (update) => progress.update(update))
        .finally(() => removeEventListener("pagehide", abandon));
      progress.step("Writing the results");
      if (ended.status === "ok" && kind === "jobs")
        ended.summary.push(...(await this.#host.deliver(ended)));
      showJob(ended, this.#revealer(), this.#host.download);
      await this.#describe(ended.model);
      await this.#daemon.forget(job);
    });
  }

  /** Asks first if the open workbook's input would change. A dropped file is only a copy. @param {Task} task */
  #start(task) {
    if (!task.changesInput || this.#host.download) {
      this.run("jobs", task.name);
      return;
    }
    // Office does not allow window.confirm in a pane.
    const consent = /** @type {HTMLDialogElement} */ (byId("consent"));
    byId("consent-title").textContent = `${task.title}?`;
    consent.returnValue = "";
    consent.onclose = () => consent.returnValue === "yes" && this.run("jobs", task.name);
    consent.showModal();
  }

  #revealer() {
    const reveal = this.#host.reveal;
    return reveal && ((/** @type {Problem} */ problem) => reveal(problem).catch(showFailure));
  }

  /** @param {Task} task */
  #form(task) {
    const form =
      this.#forms.get(task) ??
      new EnquiryForm(task, (values) => this.#quote(task, values), this.#revealer());
    this.#forms.set(task, form);
    return form;
  }

  /**
   * Reads the workbook anew each time, so that no edit is missed. It does not wait for a solve.
   * @param {Task} task @param {[string, string][]} values
   */
  async #quote(task, values) {
    byId("alert").hidden = true;
    try {
      return await this.#daemon.quote(await this.#host.peek(task.name), task.name, values);
    } catch (error) {
      showFailure(error);
      return null;
    }
  }

  /**
   * Does one piece of work at a time, and shows how it failed if it does.
   * @param {string} step @param {(progress: ProgressView) => Promise<void>} action
   */
  async work(step, action) {
    if (this.#busy) return;
    this.#setBusy(true);
    byId("alert").hidden = true;
    const progress = new ProgressView(step);
    try {
      await action(progress);
    } catch (error) {
      showFailure(error);
    } finally {
      progress.close();
      this.#setBusy(false);
    }
  }

  /** @param {boolean} busy */
  #setBusy(busy) {
    this.#busy = busy;
    const starters = document.querySelectorAll(
      "#tasks button, #templates button, #choose, #self-test",
    );
    for (const starter of starters) starter.toggleAttribute("disabled", busy);
    document.body.setAttribute("aria-busy", String(busy));
  }

  /** @param {string | null} [found] the model, if a job has told it */
  async #describe(found) {
    const { name, model: named, ready } = await this.#host.describe();
    const model = this.#models.find((candidate) => candidate.name === (found ?? named));
    byId("workbook-name").textContent = name;
    const unknown =
      ready && this.#host.reveal
        ? "No Planbook model is set up here yet. Start from a template."
        : "";
    byId("model").textContent = model?.title ?? unknown;
    const offered = (ready && model?.tasks) || [];
    const forms = offered
      .filter((task) => task.enquiry.length > 0)
      .map((task) => this.#form(task).element);
    // Moving a form would take the focus from someone who is typing in it.
    const shown = byId("enquiries").children;
    if (forms.length !== shown.length || forms.some((form, index) => form !== shown[index]))
      byId("enquiries").replaceChildren(...forms);
    const tasks = offered
      .filter((task) => task.enquiry.length === 0)
      .map((task, index) =>
        button(
          index === 0 ? "primary" : "",
          () => this.#start(task),
          index === 0 ? `Solve: ${task.title}` : task.title,
        ),
      );
    if (ready) tasks.push(button("", () => this.run("checks", null), "Check the input"));
    byId("tasks").replaceChildren(...tasks);
    byId("start").toggleAttribute("open", !model && !this.#host.download);
    this.#setBusy(this.#busy);
  }

  /** @param {Model} model */
  #templateChoice(model) {
    /** @param {boolean} sample */
    const add = (sample) => () =>
      this.work("Preparing the template", async () => {
        const done = await this.#host.addTemplate(model.name, sample);
        clearResults();
        showOutcome("The template is ready", [done], false);
        await this.#describe();
      });
    /** Every model has these two, so a screen reader must hear whose they are. @param {boolean} sample */
    const choice = (sample) => {
      const text = `${this.#host.templateVerb} ${sample ? "sample" : "empty"}`;
      const made = button("", add(sample), text);
      made.setAttribute("aria-label", `${text}: ${model.name}`);
      return made;
    };
    return element(
      "div",
      "template",
      element("p", "quiet", model.title),
      element("div", "buttons", choice(false), choice(true)),
    );
  }
}

/** @param {unknown} error */
function showFailure(error) {
  byId("alert-title").textContent = error instanceof Failure ? error.title : "That did not work";
  byId("alert-text").textContent = error instanceof Error ? error.message : String(error);
  byId("pair").hidden = !(error instanceof NotPaired);
  byId("alert").hidden = false;
  byId("alert").scrollIntoView({ block: "nearest" });
}
