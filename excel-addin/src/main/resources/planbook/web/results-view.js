/** @import { Figure, Job, Problem } from "./types.js" */
import { drawCharts } from "./charts.js";
import { Failure, NotPaired } from "./daemon.js";
import { button, byId, element } from "./dom.js";

/** A task lists its main figures first. */
const CARDS = 4;
const LISTED = 500;
/** A narrow pane cuts a longer report short, if a routine's lists follow it. */
const PARAGRAPHS = 3;

/** @typedef {((problem: Problem) => void) | null} Reveal */

export function clearResults() {
  for (const id of ["outcome", "notes", "figures", "confirm"]) byId(id).hidden = true;
  for (const id of ["kpis", "problems"]) byId(id).replaceChildren();
  drawCharts(byId("charts"), []);
  document.body.classList.remove("stale");
}

/** @param {string} title @param {string[]} paragraphs @param {boolean} failed */
export function showOutcome(title, paragraphs, failed) {
  // A line must not break inside a week such as 2027-W03.
  byId("outcome-title").replaceChildren(
    ...title
      .split(/(\d+-W?\d[\d-]*)/)
      .map((part, index) => (index % 2 ? element("span", "unbroken", part) : part)),
  );
  byId("summary").replaceChildren(...paragraphs.map((text) => element("p", "", text)));
  byId("outcome").classList.toggle("failed", failed);
  byId("outcome").classList.remove("caution", "short");
  byId("outcome").hidden = false;
  byId("outcome").focus();
}

/** @param {Job} job @param {Reveal} reveal @param {() => void} confirm runs it again in spite of its warnings */
export function showJob(job, reveal, confirm) {
  const [title = "", ...paragraphs] = headline(job, reveal !== null);
  showOutcome(title, paragraphs, job.status !== "ok");
  byId("outcome").classList.toggle("caution", job.confirmable);
  byId("outcome").classList.toggle(
    "short",
    job.charts.length > 0 && paragraphs.length > PARAGRAPHS,
  );
  byId("read-on").onclick = () => {
    byId("outcome").classList.remove("short");
    byId("outcome").focus({ preventScroll: true });
  };
  listProblems(byId("problems"), job.problems, reveal);
  listProblems(byId("note-list"), job.notes, reveal);
  byId("notes-title").textContent = count(job.notes.length, "note");
  byId("notes").hidden = job.notes.length === 0;
  byId("confirm").hidden = !job.confirmable;
  byId("confirm").onclick = confirm;
  byId("kpis").replaceChildren(
    ...job.figures
      .slice(0, CARDS)
      .map(({ name, text, meaning }) =>
        element(
          "div",
          "",
          element("dt", "", name),
          element("dd", "", text),
          element("dd", "quiet", meaning),
        ),
      ),
  );
  byId("figure-rows").replaceChildren(...job.figures.map(figureRow));
  byId("figures").hidden = job.figures.length <= CARDS;
  drawCharts(byId("charts"), job.charts);
}

/** @param {string[]} warnings */
export function warnOfOutcome(warnings) {
  byId("summary").prepend(...warnings.map((text) => element("p", "warning", text)));
}

/** @param {unknown} error */
export function showFailure(error) {
  byId("alert-title").textContent = error instanceof Failure ? error.title : "That did not work";
  byId("alert-text").textContent = error instanceof Error ? error.message : String(error);
  byId("pair").hidden = !(error instanceof NotPaired);
  byId("alert").hidden = false;
  byId("alert").scrollIntoView({ block: "nearest" });
}

/** @param {Figure} figure */
export function figureRow({ name, text }) {
  return element("tr", "", element("th", "", name), element("td", "", text));
}

/** @param {Job} job @param {boolean} selectable */
function headline(job, selectable) {
  const advice = `Nothing was changed.${selectable ? " Choose a problem to go to its cell." : ""}`;
  switch (job.status) {
    case "ok":
      if (job.summary.length > 0) return job.summary;
      return [
        "No problems found",
        job.upToDate
          ? "The results are up to date."
          : "The workbook holds no results of this input yet.",
      ];
    case "bad-input":
      return [`${count(job.problems.length, "problem")} in the input`, advice];
    case "infeasible":
      if (job.confirmable)
        return [
          "This needs your confirmation",
          "Nothing was changed yet. Go ahead only if the following is agreed.",
        ];
      return ["No plan can keep all the rules", advice];
    case "cancelled":
      return ["Cancelled"];
    default:
      return ["That did not work"];
  }
}

/** @param {HTMLElement} list @param {Problem[]} problems @param {Reveal} reveal */
export function listProblems(list, problems, reveal) {
  const items = problems.slice(0, LISTED).map((problem) => {
    const place = [problem.sheet, problem.cell].filter(Boolean).join("!");
    const parts = [...(place ? [element("strong", "", place)] : []), problem.message];
    return element(
      "li",
      "",
      ...(reveal && problem.sheet ? [button("", () => reveal(problem), ...parts)] : parts),
    );
  });
  if (problems.length > LISTED)
    items.push(element("li", "quiet", `and ${problems.length - LISTED} more`));
  list.replaceChildren(...items);
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
