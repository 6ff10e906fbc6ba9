// The page's language, and what its scripts say in it. This keeps to the JavaScript of 2018.
//
// A translated page holds <script type="application/json" id="words">: each translation, by its English. An English
// that has a context is keyed as gettext does, with the context and U+0004 before it.

/** The code that Python takes: "en", "de". */
export const language = document.documentElement.lang.split("-")[0] || "en";

/** Where this language's pages are, from the site's root. */
export const languageFolder = language === "en" ? "" : `${language}/`;

const table = document.getElementById("words");
const translations = new Map(Object.entries(table ? JSON.parse(table.textContent) : {}));
const PLACEHOLDER = /\{(\w+)(?::\w+)?\}/g; // A value here is plain text, so any form of it is the plain one.
const FURTHER_FORMS = /\s+\|\s+\w+=.*/;

/**
 * A whole sentence in the page's language: `_("Board {number}", { number })`.
 * @param {string} english A literal, for it is the catalogue's msgid.
 * @param {Record<string, string | number>} [values]
 * @returns {string}
 */
export function _(english, values) {
  return word(english, english, values);
}

/**
 * The same, for words that are ambiguous alone: `inContext("seat", "North")`.
 * @param {string} context
 * @param {string} english
 * @param {Record<string, string | number>} [values]
 * @returns {string}
 */
export function inContext(context, english, values) {
  return word(`${context}\u0004${english}`, english, values);
}

/**
 * A list to put in a placeholder, as `all_of` in rulecore/language.py makes it. It must not be empty.
 * @param {string[]} items
 * @returns {string}
 */
export function allOf(items) {
  const joined = (rest, last, place) =>
    place === items.length - 1
      ? inContext("list", "{rest} and {last}", { rest, last })
      : inContext("list", "{rest}, {last}", { rest, last });
  return items.reduce(joined);
}

/**
 * The label of a link to something that is not translated. On a translated page, it says so.
 * @param {string} label
 * @returns {string}
 */
export function toEnglish(label) {
  return language === "en" ? label : _("{label} (in English)", { label });
}

/** As in rulecore/language.py, a translation whose placeholders are not those of the English counts as missing. */
function word(key, english, values) {
  const [found, original] = [translations.get(key) || "", english].map((each) => each.replace(FURTHER_FORMS, ""));
  const template = found && placeholders(found) === placeholders(original) ? found : original;
  return template.replace(PLACEHOLDER, (_whole, name) => {
    const value = String(values[name.toLowerCase()]);
    return name === name.toLowerCase() ? value : value.charAt(0).toUpperCase() + value.slice(1);
  });
}

function placeholders(template) {
  const named = template.replace(PLACEHOLDER, "{$1}").toLowerCase();
  return [...new Set(named.match(/\{.*?\}/g))].sort().join();
}
