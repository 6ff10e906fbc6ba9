/** The site's root. Scripts are served from app/<release>/shell/, three folders below it. */
const ROOT = new URL("../../../", import.meta.url);

/**
 * The full address of a page or file, wherever the site is hosted.
 * @param {string} [path] From the site's root, such as "laws/2017/31/#31A2".
 * @returns {string}
 */
export function siteUrl(path = "") {
  return new URL(path, ROOT).href;
}
