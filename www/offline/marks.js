// How the build, the page and the service worker know a release. Hosts may rewrite pages, scripts and styles,
// so it goes by marks that survive that, and not by digests.

/** Ends every script and style sheet, so that one cut short can be told. */
export const FILE_END = "rsqipEndOfFile";
export const PAGE_END = "rsqipEndOfPage";

/** A minifier may drop the closing tag, and an optimiser the element with the mark. @param {string} page @returns {boolean} */
export const reachesItsEnd = (page) => page.includes(PAGE_END) || page.includes("</html>");

/** What a page says of its release. @param {string[]} files those named by their content @returns {string} */
export const releaseMark = (files) => `rsqip-release:${files.join(",")}:`;

/** @param {string} page @returns {string[] | undefined} nothing if it is no page of the lab */
export const filesOf = (page) => page.match(/rsqip-release:([\w.,-]+):/)?.[1]?.split(",");

/** The code for a shop's records is kept offline only once it has been used. @param {string} name @returns {boolean} */
export const isKeptOnUse = (name) => name.startsWith("records");
