// Painting a picture on a canvas, whole or as far as its plot has got.

/** @typedef {import("./api.js").Picture} Picture */

/**
 * @typedef {object} View
 * @property {number} zoom At 1 the page fits the canvas.
 * @property {number} x From the middle of the canvas to that of the page, in pixels.
 * @property {number} y
 * @property {number} share How much of the plot's time has passed, from 0 to 1.
 * @property {boolean} travel Whether the pen-up moves show.
 * @property {Set<number>} hidden The places of the layers that do not show.
 */

export const TRAVEL_COLOR = "#e8509c";
const SHADOW_COLOR = "#0003";
/** Points come in hundredths of a millimetre. */
const UNITS_PER_MM = 100;
/** The dot that marks the pen in a replay, in pixels. */
const HEAD_RADIUS = 4;
/** A browser skips a stroke of no length. With its start this far off, it draws a dot. */
const DOT_NUDGE = 0.1;

/** @returns {View} */
export function wholeView() {
  return { zoom: 1, x: 0, y: 0, share: 1, travel: false, hidden: new Set() };
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Picture} picture
 * @param {View} view
 * @param {number} border Round a page that fits the canvas, in pixels.
 */
export function paint(canvas, picture, view, border) {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = canvas.getContext("2d");
  if (!context) return;

  // From here on, coordinates are the page's, with y up.
  const [pageWidth, pageHeight] = picture.summary.page_mm.map((mm) => mm * UNITS_PER_MM);
  const fit = Math.min((width - 2 * border) / pageWidth, (height - 2 * border) / pageHeight);
  const scale = view.zoom * fit;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.translate(width / 2 + view.x, height / 2 + view.y);
  context.scale(scale, -scale);
  context.translate(-pageWidth / 2, -pageHeight / 2);

  context.fillStyle = picture.paper;
  context.shadowColor = SHADOW_COLOR;
  context.shadowBlur = border / 2;
  context.fillRect(0, 0, pageWidth, pageHeight);
  context.shadowColor = "transparent";

  paintPlot(context, picture, view, scale);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {View} view
 * @param {number} scale Pixels in one unit of the page.
 */
function paintPlot(context, { summary, layers, home }, view, scale) {
  const isUnfinished = view.share < 1;
  const plot = new Plot(home, isUnfinished ? view.share * summary.plot_seconds : Infinity);
  context.lineCap = "round";
  context.lineJoin = "round";
  for (const [place, layer] of layers.entries()) {
    context.strokeStyle = layer.color;
    context.lineWidth = layer.width * UNITS_PER_MM;
    context.stroke(plot.ink(layer, !view.hidden.has(place)));
  }

  context.strokeStyle = TRAVEL_COLOR;
  context.fillStyle = TRAVEL_COLOR;
  context.lineWidth = 1 / scale;
  if (view.travel) context.stroke(plot.travel);
  if (isUnfinished) {
    context.arc(plot.x, plot.y, HEAD_RADIUS / scale, 0, 2 * Math.PI);
    context.fill();
  }
}

/** The pen, going through the layers in turn until its time is up. */
class Plot {
  /** The pen-up moves so far. */
  travel = new Path2D();
  seconds = 0;

  /**
   * @param {[number, number]} home In millimetres.
   * @param {number} until In seconds.
   */
  constructor(home, until) {
    this.x = home[0] * UNITS_PER_MM;
    this.y = home[1] * UNITS_PER_MM;
    this.until = until;
  }

  /**
   * What the pen draws of the next layer. One that does not show still takes its time.
   * @param {import("./api.js").Layer} layer
   * @param {boolean} isShown
   */
  ink({ strokes, clock }, isShown) {
    const ink = new Path2D();
    for (let i = 0; i < strokes.length && this.seconds < this.until; i++) {
      const stroke = this.#partDrawn(strokes[i], clock[i]);
      if (isShown) {
        this.travel.moveTo(this.x, this.y);
        this.travel.lineTo(stroke[0], stroke[1]);
        addStroke(ink, stroke);
      }
      this.x = stroke[stroke.length - 2];
      this.y = stroke[stroke.length - 1];
      this.seconds = clock[i];
    }
    return ink;
  }

  /**
   * As many of a stroke's points as there is time for.
   * @param {number[]} stroke
   * @param {number} doneAt In seconds.
   */
  #partDrawn(stroke, doneAt) {
    const share = (this.until - this.seconds) / (doneAt - this.seconds || 1);
    if (share >= 1) return stroke;
    const points = Math.ceil((share * stroke.length) / 2);
    return stroke.slice(0, 2 * points);
  }
}

/**
 * @param {Path2D} path
 * @param {number[]} stroke
 */
function addStroke(path, stroke) {
  path.moveTo(stroke[0] + DOT_NUDGE, stroke[1]);
  const isOnePoint = stroke.length === 2;
  for (let i = isOnePoint ? 0 : 2; i < stroke.length; i += 2) {
    path.lineTo(stroke[i], stroke[i + 1]);
  }
}
