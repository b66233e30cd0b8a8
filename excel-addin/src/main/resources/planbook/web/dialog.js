/** @import { Listing } from "./types.js" */
import { byId, element } from "./dom.js";
import { listing } from "./listing-view.js";

/**
 * Asks a question, which Office does not let a pane do with window.confirm.
 * @param {object} question
 * @param {string} question.title
 * @param {string[]} question.paragraphs
 * @param {string[]} [question.warnings]
 * @param {Listing[]} [question.listings]
 * @param {string[]} question.answers the last is the likeliest
 * @returns {Promise<string>} the answer; empty after Escape
 */
export function ask({ title, paragraphs, warnings = [], listings = [], answers }) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("consent"));
  byId("consent-title").textContent = title;
  byId("consent-text").replaceChildren(
    ...warnings.map((text) => element("p", "warning", text)),
    ...paragraphs.map((text) => element("p", "", text)),
  );
  byId("consent-listings").replaceChildren(...listings.map((one) => listing(one, null)));
  byId("consent-answers").replaceChildren(
    ...answers.map((value, index) =>
      Object.assign(element("button", index === answers.length - 1 ? "primary" : "", value), {
        value,
      }),
    ),
  );
  dialog.classList.toggle("wide", listings.length > 0);
  dialog.returnValue = "";
  dialog.showModal();
  // Reading starts at the top, and a second Enter answers nothing.
  byId("consent-title").focus();
  byId("consent-body").scrollTop = 0;
  return new Promise((resolve) => {
    // The close event comes a moment later, in which the page would look idle.
    byId("consent-answers").onsubmit = ({ submitter }) => {
      dialog.close();
      resolve(/** @type {HTMLButtonElement} */ (submitter).value);
    };
    dialog.onclose = () => dialog.open || resolve("");
  });
}
