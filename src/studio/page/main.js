// Puts the page together, and keeps it in touch with the sketch's program.

import { explain, requestJson } from "./api.js";
import { find, html } from "./dom.js";
import { Editors } from "./editors.js";
import { wireKeeping } from "./keeping.js";
import { hasCamera, startOrbit } from "./orbit.js";
import { wireSeeds } from "./seeds.js";
import { Session } from "./session.js";
import { sleep } from "./timing.js";
import { Viewer } from "./viewer.js";

/** How often the program is looked for, in milliseconds. */
const POLL = 1000;

const viewer = new Viewer();
const session = new Session(viewer);
const editors = new Editors(session);
const presetMenu = find("preset", HTMLSelectElement);

/** Builds the page for the program that is running now. */
async function connect() {
  /** @type {import("./api.js").Sketch} */
  const sketch = await requestJson("sketch");
  await editors.connect(sketch.controls);

  document.title = `${sketch.name} · inkcap studio`;
  html("name").textContent = sketch.name;
  html("about").textContent = sketch.about;
  listPresets(Object.keys(sketch.presets));
  offerOrbit(hasCamera(sketch.controls));
  session.start(sketch);
}

/** @param {string[]} names */
function listPresets(names) {
  const options = names.map((name) => new Option(name));
  presetMenu.replaceChildren(new Option("Preset…", ""), ...options);
  presetMenu.hidden = names.length === 0;
}

function applyPreset() {
  if (!presetMenu.value) return;
  session.replace(session.sketch.presets[presetMenu.value], { onlyOwn: true });
  presetMenu.value = "";
}

/** @param {boolean} canOrbit */
function offerOrbit(canOrbit) {
  viewer.startOrbit = canOrbit ? () => startOrbit(session) : null;
  const dragging = canOrbit ? "Drag to orbit · Shift-drag to pan" : "Drag to pan";
  html("hint").textContent = `${dragging} · Scroll to zoom`;
}

/** Notices when the program has gone, and when it is back. */
async function watch() {
  let wasAway = false;
  for (;;) {
    try {
      const run = await requestJson("run");
      if (run !== session.sketch.run) await connect();
      else if (wasAway) carryOn();
      wasAway = false;
    } catch (error) {
      wasAway = true;
      session.say(explain(error), true);
    }
    await sleep(POLL);
  }
}

/** The same program answers again. A picture that was asked for meanwhile never came. */
function carryOn() {
  if (session.isSettled) session.say("", false);
  else session.change({});
}

session.onSet = editors.follow.bind(editors);
presetMenu.onchange = applyPreset;
html("reset").onclick = () => session.replace({});
addEventListener("hashchange", () => session.readAddress());
wireSeeds(session);
wireKeeping(session);
watch();
