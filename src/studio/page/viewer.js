// The picture on its paper: zoom, pan, layers, pen-up moves and the replay.

import { arrow, clamp, drag, find, html, make } from "./dom.js";
import { TRAVEL_COLOR, paint, wholeView } from "./paint.js";

/** @typedef {import("./api.js").Picture} Picture */
/** @typedef {import("./dom.js").Mover} Mover */

const ZOOM = {
  least: 0.3,
  most: 60,
  /** The factor for one press of a button or a key. */
  step: 1.4,
  /** Scrolling this many pixels zooms by a factor of e. */
  wheelPixels: 500,
  /** For a wheel that counts in lines. */
  pixelsInALine: 30,
};
/** In pixels: the desk round a page that fits, and how far an arrow key drags. */
const BORDER = 32;
const ARROW_STEP = 20;
/** How long the replay of any plot takes, in milliseconds. */
const REPLAY_TIME = 20_000;

export class Viewer {
  /** @type {Picture | null} */
  picture = null;
  /** @type {(() => Mover) | null} Starts turning the camera, if the sketch has one. */
  startOrbit = null;

  #canvas = find("view", HTMLCanvasElement);
  #scrubber = find("scrubber", HTMLInputElement);
  #view = wholeView();
  /** The animation frames that have been asked for, or 0. */
  #paintFrame = 0;
  #replayFrame = 0;

  constructor() {
    const canvas = this.#canvas;
    new ResizeObserver(() => this.#repaint()).observe(canvas);
    canvas.onpointerdown = (press) => {
      const mustPan = press.shiftKey || press.button !== 0;
      drag(press, this.#startMove(mustPan));
    };
    canvas.ondblclick = () => this.#fit();
    canvas.onwheel = (event) => this.#onWheel(event);
    canvas.onkeydown = (event) => this.#onKey(event);

    html("zoom-fit").onclick = () => this.#fit();
    html("zoom-in").onclick = () => this.#zoom(ZOOM.step);
    html("zoom-out").onclick = () => this.#zoom(1 / ZOOM.step);
    html("play").onclick = () => (this.#replayFrame ? this.#pause() : this.#play());
    this.#scrubber.oninput = () => {
      this.#pause();
      this.#seek(this.#scrubber.valueAsNumber);
    };
  }

  /**
   * @param {Picture} picture
   * @param {boolean} isDraft A draft is not in its plotting order, so its time is not shown.
   */
  show(picture, isDraft) {
    if (pensOf(picture) !== pensOf(this.picture)) this.#listLayers(picture);
    this.picture = picture;
    html("stats").textContent = figures(picture.summary, isDraft);
    html("stats").classList.toggle("draft", isDraft);
    this.#pause();
    if (isDraft) this.#change({ share: 1 });
    else this.#seek(1);
  }

  /** @param {WheelEvent} event */
  #onWheel(event) {
    event.preventDefault();
    const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    const pixels = event.deltaY * (isInPixels ? 1 : ZOOM.pixelsInALine);
    const x = event.offsetX - this.#canvas.clientWidth / 2;
    const y = event.offsetY - this.#canvas.clientHeight / 2;
    this.#zoom(Math.exp(-pixels / ZOOM.wheelPixels), x, y);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const way = arrow(event);
    // With Ctrl, plus and minus are the browser's own zoom.
    const isZoom = ["+", "=", "-"].includes(event.key) && !event.ctrlKey && !event.metaKey;
    if (way) {
      const move = this.#startMove(event.shiftKey);
      move(ARROW_STEP * way.x, ARROW_STEP * way.y);
    } else if (isZoom) {
      this.#zoom(event.key === "-" ? 1 / ZOOM.step : ZOOM.step);
    } else if (event.key === "0") {
      this.#fit();
    } else {
      return;
    }
    event.preventDefault();
  }

  /**
   * Starts to turn the camera if there is one, or else to pan.
   * @param {boolean} mustPan
   * @returns {Mover}
   */
  #startMove(mustPan) {
    if (this.startOrbit && !mustPan) return this.startOrbit();
    const { x, y } = this.#view;
    return (dx, dy) => this.#change({ x: x + dx, y: y + dy });
  }

  /** @param {Partial<import("./paint.js").View>} change */
  #change(change) {
    Object.assign(this.#view, change);
    this.#repaint();
  }

  #fit() {
    this.#change({ zoom: 1, x: 0, y: 0 });
  }

  /**
   * Zooms about a point, in pixels from the middle.
   * @param {number} factor
   */
  #zoom(factor, aboutX = 0, aboutY = 0) {
    const view = this.#view;
    const zoom = clamp(view.zoom * factor, ZOOM.least, ZOOM.most);
    const growth = zoom / view.zoom;
    const x = aboutX + (view.x - aboutX) * growth;
    const y = aboutY + (view.y - aboutY) * growth;
    this.#change({ zoom, x, y });
  }

  /** @param {number} share Of the plot's time. */
  #seek(share) {
    const seconds = this.picture?.summary.plot_seconds ?? 0;
    this.#scrubber.valueAsNumber = share;
    html("clock").textContent = duration(share * seconds);
    this.#change({ share });
  }

  #play() {
    // A replay that has ended starts again.
    const share = this.#view.share < 1 ? this.#view.share : 0;
    html("play").textContent = "Pause";
    this.#advance(performance.now() - share * REPLAY_TIME);
  }

  /** @param {number} startedAt */
  #advance(startedAt) {
    const share = Math.min(1, (performance.now() - startedAt) / REPLAY_TIME);
    this.#seek(share);
    if (share < 1) this.#replayFrame = requestAnimationFrame(() => this.#advance(startedAt));
    else this.#pause();
  }

  #pause() {
    cancelAnimationFrame(this.#replayFrame);
    this.#replayFrame = 0;
    html("play").textContent = "Play";
  }

  /**
   * Makes a switch for each pen, and one for the pen-up moves.
   * @param {Picture} picture
   */
  #listLayers({ layers }) {
    this.#view.hidden.clear();
    const pens = layers.map(({ name, color }, place) =>
      makeSwitch(name, color, true, (isOn) => this.#showLayer(place, isOn)),
    );
    const moves = makeSwitch("pen-up moves", TRAVEL_COLOR, this.#view.travel, (travel) =>
      this.#change({ travel }),
    );
    html("layers").replaceChildren(...pens, moves);
  }

  /**
   * @param {number} place
   * @param {boolean} isShown
   */
  #showLayer(place, isShown) {
    if (isShown) this.#view.hidden.delete(place);
    else this.#view.hidden.add(place);
    this.#repaint();
  }

  /** Paints once in the next frame, however often it is called before. */
  #repaint() {
    if (this.#paintFrame) return;
    this.#paintFrame = requestAnimationFrame(() => {
      this.#paintFrame = 0;
      if (this.picture) paint(this.#canvas, this.picture, this.#view, BORDER);
    });
  }
}

/**
 * @param {string} name
 * @param {string} color
 * @param {boolean} checked
 * @param {(isOn: boolean) => void} toggled
 */
function makeSwitch(name, color, checked, toggled) {
  const input = make("input", { type: "checkbox", checked });
  input.style.accentColor = color;
  input.onchange = () => toggled(input.checked);
  return make("label", {}, input, name);
}

/**
 * A text that is the same for pictures with the same pens.
 * @param {Picture | null} picture
 */
function pensOf(picture) {
  return JSON.stringify(picture?.layers.map(({ name, color }) => [name, color]));
}

/**
 * The line under the picture.
 * @param {import("./api.js").Summary} summary
 * @param {boolean} isDraft
 */
function figures(summary, isDraft) {
  const ink = `${summary.strokes} strokes · ${metres(summary.pen_down_mm)} of ink`;
  if (isDraft) return `${ink} · optimising…`;
  const travel = `${metres(summary.pen_up_mm)} of travel`;
  const bed = summary.fits_bed ? "" : ", whose bed is too small";
  return `${ink} · ${travel} · ${duration(summary.plot_seconds)} on ${summary.machine}${bed}`;
}

/** @param {number} millimetres */
function metres(millimetres) {
  return `${(millimetres / 1000).toFixed(1)} m`;
}

/** @param {number} exactSeconds */
function duration(exactSeconds) {
  const seconds = Math.round(exactSeconds);
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return `${Math.round(seconds / 60)} min`;
  const minutes = Math.floor(seconds / 60);
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
