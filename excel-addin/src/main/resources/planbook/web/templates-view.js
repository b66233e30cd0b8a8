/** @import { Model } from "./types.js" */
import { button, byId, element } from "./dom.js";

/** @param {Model[]} models @param {string} verb @param {(model: Model, sample: boolean) => void} add */
export function showTemplates(models, verb, add) {
  /** @param {Model} model @param {boolean} sample */
  const choice = (model, sample) => {
    const text = `${verb} ${sample ? "sample" : "empty"}`;
    const made = button("starter", () => add(model, sample), text);
    // Every model has these two, so a screen reader must hear whose they are.
    made.setAttribute("aria-label", `${text}: ${model.name}`);
    return made;
  };
  byId("templates").replaceChildren(
    ...models.map((model) =>
      element(
        "div",
        "template",
        element("p", "quiet", model.title),
        element("div", "buttons", choice(model, false), choice(model, true)),
      ),
    ),
  );
}
