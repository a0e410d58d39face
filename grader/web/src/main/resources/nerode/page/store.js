// Work is kept in this browser, under the title, the problem and the version of the pack.
import { BLANK } from "./sketch.js";

/** @import { Sketch } from "./sketch.js" */
/**
 * @typedef {object} Answer
 * @property {string} source what is graded and handed in
 * @property {string} shown what the text box holds
 * @property {Sketch} sketch what the canvas holds
 * @property {boolean} drawn whether the source was written from the sketch, and not the other way round
 * @property {{ending: string, base64: string}[]} attached photos and PDFs for staff
 */

/** @returns {Answer} */
export const typedAnswer = (/** @type {string} */ text) => ({
  source: text,
  shown: text,
  sketch: BLANK,
  drawn: false,
  attached: [],
});

export class Store {
  /** @param {() => Storage} storage throws where the browser refuses @param {string} title @param {string} version */
  constructor(storage, title, version) {
    this.storage = storage;
    this.title = title;
    this.version = version;
  }

  /**
   * A problem's answer, and one that another assignment of this title has for that id. Work on the same question under
   * a corrected pack is taken over, and so is what release 1.0 stored, which had only the title and the id.
   * @param {string} id @param {string} about a fingerprint of the question, or empty
   * @returns {{own: Answer, other?: Answer}}
   */
  load(id, about) {
    const old = `nerode/${this.title}/${id}`;
    try {
      const storage = this.storage();
      const keys = Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? "").filter((key) =>
        key.startsWith(`${old}\n`),
      );
      const all = keys.flatMap((key) => parseStored(storage.getItem(key))).sort((a, b) => b.time - a.time);
      const own =
        all.find((entry) => entry.version === this.version) ?? all.find((entry) => about && entry.about === about);
      if (own) return { own: own.answer };
      return { own: typedAnswer(storage.getItem(old) ?? ""), other: all.find((entry) => entry.answer.source)?.answer };
    } catch {
      return { own: typedAnswer("") };
    }
  }

  /** Tells whether the browser kept it. @param {string} id @param {string} about @param {Answer} answer */
  save(id, about, answer) {
    try {
      this.storage().setItem(
        `nerode/${this.title}/${id}\n${this.version}`,
        JSON.stringify({ version: this.version, about, time: Date.now(), answer }),
      );
      return true;
    } catch {
      return false;
    }
  }

  works() {
    try {
      this.storage().setItem("nerode", "");
      this.storage().removeItem("nerode");
      return true;
    } catch {
      return false;
    }
  }
}

/** One damaged entry must not hide the others. @param {string | null} text @returns {{version: string, about: string, time: number, answer: Answer}[]} */
function parseStored(text) {
  try {
    const entry = JSON.parse(text ?? "");
    return typeof entry.answer.source === "string" ? [entry] : [];
  } catch {
    return [];
  }
}
