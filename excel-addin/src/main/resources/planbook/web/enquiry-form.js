/** @import { Reveal } from "./results-view.js" */
/** @import { Quote, Task } from "./types.js" */
import { element } from "./dom.js";
import { figureRow, listProblems } from "./results-view.js";

/** The form of a task that answers an enquiry, made from the fields that the task declares. */
export class EnquiryForm {
  #answer = element("div", "answer");
  #reveal;
  /** Counts changes, so that a slow answer cannot appear beside a newer question. */
  #version = 0;

  /**
   * @param {Task} task
   * @param {(values: [string, string][]) => Promise<Quote | null>} ask gives null when it failed
   * @param {Reveal} reveal
   */
  constructor(task, ask, reveal) {
    this.#reveal = reveal;
    const inputs = task.enquiry.map(({ name, help, required }) =>
      Object.assign(element("input", ""), { name, required, title: help, autocomplete: "off" }),
    );
    const form = element(
      "form",
      "",
      ...inputs.map((input) => element("label", "", input.name, input)),
      element("button", "", "Ask"),
    );
    form.oninput = () => this.clear();
    form.onsubmit = async (event) => {
      event.preventDefault();
      this.clear();
      const asked = this.#version;
      this.#answer.append(element("p", "quiet", "Reading the workbook"));
      const quote = await ask(inputs.map((input) => [input.name, input.value]));
      if (asked !== this.#version) return;
      this.clear();
      if (quote) this.#show(quote);
    };
    const live = element("div", "", this.#answer);
    live.setAttribute("aria-live", "polite");
    this.element = element(
      "details",
      "card enquiry",
      element("summary", "", task.title),
      form,
      live,
    );
  }

  clear() {
    this.#version++;
    this.#answer.classList.remove("failed");
    this.#answer.replaceChildren();
  }

  /** @param {Quote} quote */
  #show({ status, summary, figures, problems }) {
    const [title = "There is no answer yet", ...paragraphs] = summary;
    const list = element("ul", "plain findings");
    listProblems(list, problems, this.#reveal);
    this.#answer.classList.toggle("failed", status !== "ok");
    this.#answer.append(
      element("h2", "", title),
      ...paragraphs.map((text) => element("p", "", text)),
      list,
      element("table", "", element("tbody", "", ...figures.map(figureRow))),
    );
    this.#answer.scrollIntoView({ block: "nearest" });
  }
}
