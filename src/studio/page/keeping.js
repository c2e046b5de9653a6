// Keeping the picture: as a file, or as the command that draws it.

import { request, requestJson } from "./api.js";
import { find, html, save } from "./dom.js";

/** @typedef {import("./session.js").Session} Session */

/** @param {Session} session */
export function wireKeeping(session) {
  html("download").onclick = () => session.attempt(() => download(wanted(session)));
  html("copy").onclick = () => session.attempt(() => copyCommand(wanted(session)));
  html("close-command").onclick = () => find("command-box", HTMLDialogElement).close();
}

/**
 * The picture on the page, in the format that the menu shows.
 * @param {Session} session
 */
function wanted(session) {
  return { ...session.state, format: find("format", HTMLSelectElement).value };
}

/** @param {object} picture */
async function download(picture) {
  // The reply that holds the command has the file's name too.
  const [{ file }, response] = await Promise.all([
    requestJson("command", picture),
    request("file", picture),
  ]);
  save(await response.blob(), file);
}

/** @param {object} picture */
async function copyCommand(picture) {
  const { command } = await requestJson("command", picture);
  let title = "Copied. Run it where the studio was started.";
  try {
    await navigator.clipboard.writeText(command);
  } catch {
    title = "Copy this command";
  }
  html("command-title").textContent = title;
  find("command", HTMLTextAreaElement).value = command;
  find("command-box", HTMLDialogElement).showModal();
}
