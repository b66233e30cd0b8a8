/** @import { Daemon } from "./daemon.js" */
/** @import { Reveal } from "./results-view.js" */
/** @import { Host, Task } from "./types.js" */
import { byId } from "./dom.js";
import { EnquiryForm } from "./enquiry-form.js";
import { showFailure } from "./results-view.js";

/** The forms of a model's tasks that answer enquiries. */
export class Enquiries {
  #daemon;
  #host;
  #reveal;
  /** Kept, so that what was typed outlasts other tasks. @type {Map<Task, EnquiryForm>} */
  #forms = new Map();

  /** @param {Daemon} daemon @param {Host} host @param {Reveal} reveal */
  constructor(daemon, host, reveal) {
    this.#daemon = daemon;
    this.#host = host;
    this.#reveal = reveal;
  }

  /** @param {Task[]} tasks */
  show(tasks) {
    const forms = tasks
      .filter((task) => task.enquiry.length > 0)
      .map((task) => this.#form(task).element);
    // Moving a form would take the focus from someone who is typing in it.
    const shown = byId("enquiries").children;
    if (forms.length !== shown.length || forms.some((form, index) => form !== shown[index]))
      byId("enquiries").replaceChildren(...forms);
  }

  /** Removes the answers, and keeps the questions. */
  clear() {
    for (const form of this.#forms.values()) form.clear();
  }

  /** @param {Task} task */
  #form(task) {
    const form =
      this.#forms.get(task) ??
      new EnquiryForm(task, (values) => this.#quote(task, values), this.#reveal);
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
}
