/** @import { Figure, Job, Problem } from "./types.js" */
import { drawCharts } from "./charts.js";
import { button, byId, element } from "./dom.js";

/** A task lists its main figures first. */
const CARDS = 4;
const LISTED = 500;

/** @typedef {((problem: Problem) => void) | null} Reveal */

export function clearResults() {
  for (const id of ["outcome", "notes", "figures", "download"]) byId(id).hidden = true;
  for (const id of ["kpis", "problems"]) byId(id).replaceChildren();
  drawCharts(byId("charts"), []);
  byId("placeholder").hidden = false;
}

/** @param {string} title @param {string[]} paragraphs @param {boolean} failed */
export function showOutcome(title, paragraphs, failed) {
  byId("outcome-title").textContent = title;
  byId("summary").replaceChildren(...paragraphs.map((text) => element("p", "", text)));
  byId("outcome").classList.toggle("failed", failed);
  byId("outcome").hidden = false;
  byId("placeholder").hidden = true;
  byId("outcome").focus();
}

/** @param {Job} job @param {Reveal} reveal @param {(() => void) | null} download */
export function showJob(job, reveal, download) {
  const [title = "", ...paragraphs] = headline(job, reveal !== null);
  showOutcome(title, paragraphs, job.status !== "ok");
  listProblems(byId("problems"), job.problems, reveal);
  listProblems(byId("note-list"), job.notes, reveal);
  byId("notes-title").textContent = count(job.notes.length, "note");
  byId("notes").hidden = job.notes.length === 0;
  byId("download").hidden = download === null;
  byId("download").onclick = download;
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
      return ["No plan can keep all the rules", advice];
    case "cancelled":
      return ["Cancelled"];
    default:
      return ["The solve failed"];
  }
}

/** @param {HTMLElement} list @param {Problem[]} problems @param {Reveal} reveal */
export function listProblems(list, problems, reveal) {
  const items = problems.slice(0, LISTED).map((problem) => {
    const place = [problem.sheet, problem.cell].filter(Boolean).join("!");
    const parts = [element("strong", "", place), problem.message];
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
function count(number, noun) {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
