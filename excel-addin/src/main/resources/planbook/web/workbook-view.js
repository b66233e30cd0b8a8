/** @import { Reveal } from "./results-view.js" */
/** @import { Job, Model, Task } from "./types.js" */
import { button, byId } from "./dom.js";
import { ItemView } from "./item-view.js";
import { listing } from "./listing-view.js";
import { count, listProblems } from "./results-view.js";
import { showSteps } from "./steps-view.js";

/** What a workbook offers and holds: its tasks, and for a routine its steps, warnings and lists. */
export class WorkbookView {
  #start;
  #reveal;
  #hasRoutine = false;

  /** @param {(task: string) => void} start @param {Reveal} reveal */
  constructor(start, reveal) {
    this.#start = start;
    this.#reveal = reveal;
    this.items = new ItemView(reveal !== null);
  }

  /** @param {Model | undefined} model @param {Job | null} reading the ended job that read the overview */
  show(model, reading) {
    const overview = reading?.overview ?? null;
    this.#hasRoutine = hasRoutine(model);
    this.#showTasks(
      model?.tasks.filter(({ enquiry }) => enquiry.length === 0) ?? [],
      overview !== null,
    );
    byId("routine").hidden = overview === null;
    byId("routine-title").textContent = overview?.title ?? "";
    showSteps(overview?.steps ?? [], this.#start, this.#reveal);
    listProblems(byId("warnings"), overview?.warnings ?? [], this.#reveal);
    byId("listings").replaceChildren(
      ...(overview?.listings ?? []).map((one) => listing(one, (name) => this.items.show(name))),
    );
    this.items.update(overview);

    const problems = reading?.status === "cancelled" ? [] : (reading?.problems ?? []);
    listProblems(byId("input-problem-list"), problems, this.#reveal);
    byId("input-problems-title").textContent =
      reading?.status === "bad-input"
        ? `${count(problems.length, "problem")} in the input`
        : "The workbook could not be read";
    byId("input-problems").hidden = problems.length === 0;
  }

  /** @param {Task[]} tasks @param {boolean} asSteps whether the routine's tasks are offered there */
  #showTasks(tasks, asSteps) {
    /** @param {Task} task */
    const offer = (task) => {
      const first = task === tasks[0];
      const label = first ? `Solve: ${task.title}` : task.title;
      const made = button(
        first ? "primary starter" : "starter",
        () => this.#start(task.name),
        label,
      );
      return Object.assign(made, { id: `task-${task.name}` });
    };
    const main = tasks.filter((task, index) => index === 0 || task.group === "routine");
    const studies = tasks.filter((task) => task.group === "study" && !main.includes(task));
    const setup = tasks.filter((task) => task.group === "setup");
    byId("tasks").replaceChildren(...(asSteps ? [] : main.map(offer)));
    byId("study-tasks").replaceChildren(...studies.map(offer));
    byId("setup-tasks").replaceChildren(...setup.map(offer));
    byId("studies-title").textContent = this.#hasRoutine ? "Studies" : "More to do";
    byId("studies").hidden = studies.length === 0;
    byId("setup").hidden = setup.length === 0;
  }

  /** Only says so. Reading a large workbook after every edit would hold Excel up. */
  markEdited() {
    if (!this.#hasRoutine && byId("kpis").childElementCount === 0) return;
    byId("edited").hidden = false;
    byId("refresh").hidden = !this.#hasRoutine;
    document.body.classList.add("stale");
  }

  /** Call it before reading, so that an edit meanwhile is not missed. */
  markRead() {
    byId("edited").hidden = true;
  }
}

/** @param {Model | undefined} model */
export function hasRoutine(model) {
  return model?.tasks[0]?.group === "routine";
}
