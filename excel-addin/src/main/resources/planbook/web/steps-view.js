/** @import { Reveal } from "./results-view.js" */
/** @import { Step } from "./types.js" */
import { button, byId, element } from "./dom.js";

const STATES = { done: "done", next: "next", later: "to come" };

/**
 * Lists a routine's steps. One is unfolded at a time, at first the next one.
 * @param {Step[]} steps @param {(task: string) => void} start @param {Reveal} reveal
 */
export function showSteps(steps, start, reveal) {
  const parts = steps.map((step, index) => {
    const head = button(
      "step-head",
      () => unfold(index),
      element("span", "step-number", step.state === "done" ? "✓" : String(index + 1)),
      element("span", "step-label", step.label),
      element("span", "step-title", step.title),
      ...(step.state === "next" ? [element("mark", "", "Next")] : []),
    );
    head.id = `step-${index}`;
    head.setAttribute("aria-label", `Step ${index + 1}, ${STATES[step.state]}: ${step.title}`);
    if (step.state === "next") head.setAttribute("aria-current", "step");
    return { head, body: body(step, index, start, reveal), state: step.state };
  });
  /** @param {number} chosen */
  function unfold(chosen) {
    parts.forEach(({ head, body }, index) => {
      head.setAttribute("aria-expanded", String(index === chosen));
      body.hidden = index !== chosen;
    });
  }
  unfold(steps.findIndex(({ state }) => state === "next"));
  byId("steps").style.setProperty("--steps", String(steps.length));
  byId("steps").replaceChildren(
    ...parts.map(({ head, body, state }) => element("li", state, head, body)),
  );
}

/** @param {Step} step @param {number} index @param {(task: string) => void} start @param {Reveal} reveal */
function body({ title, text, sheet, state, actions }, index, start, reveal) {
  const advice = element("p", "", text);
  if (sheet && reveal)
    advice.append(
      " ",
      button("link", () => reveal({ sheet, cell: null, message: "" }), `Go to ${sheet}`),
    );
  else if (sheet) advice.append(" Do this in Excel, then drop the workbook here again.");
  const buttons = actions.map(({ task, label }, place) =>
    Object.assign(
      button(place === 0 ? "primary starter" : "starter", () => start(task), label),
      {
        id: `step-${index}-${task}`,
      },
    ),
  );
  return element(
    "div",
    "step-body",
    element("h3", "", state === "next" ? `Next: ${title}` : title),
    advice,
    element("div", "buttons", ...buttons),
  );
}
