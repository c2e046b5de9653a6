// The modeller's drawing: a mushroom's curves, and a handle on each of their control points.
//
// Points are [x, y] in the species file's own unit, with y up. SVG has y down.

import { arrow, clamp, drag, makeSvg, setAttributes } from "./dom.js";
import { Axis } from "./modeller-axis.js";

/** @typedef {"stem" | "gills" | "cap" | "axis"} Part */

/**
 * @typedef {object} Workpiece
 * @property {string} text The species file.
 * @property {Record<Part, number[][]> & {name: string}} shape Each part's control points.
 * @property {number[][][]} curves Each part's smooth curve, upright, in the order of `PARTS`.
 */

/**
 * @typedef {object} Handle
 * @property {Part} part
 * @property {number[][]} points All of that part's control points.
 * @property {number} index Its place among them.
 * @property {SVGElement} circle
 */

/** @type {Part[]} */
const PARTS = ["stem", "gills", "cap", "axis"];

/** The room round the mushroom, as shares of its height. */
const ROOM = { beside: 0.2, above: 0.16, below: 0.1 };
/** How near the silhouette may come to the axis, as a share of the height. */
const THINNEST = 0.005;
/** A point added to a part that has only one goes towards this share of that one's place. */
const SECOND_POINT = 0.7;

const PIXELS = {
  handleRadius: 6.5,
  /** Smaller, because the axis's handles lie over those of a thin stem. */
  axisHandleRadius: 4,
  /** How near a dragged point comes to the edge of the bench. */
  edge: 8,
  arrowStep: 3,
  shiftArrowStep: 12,
};

export class Bench {
  element = makeSvg("svg", { id: "bench", role: "group", "aria-label": "Control points" });
  /** The height of the mushroom as it was opened, and the y of its middle. */
  height = 1;
  middle = 0;

  #curves = makeSvg("g", {});
  #circles = makeSvg("g", {});
  /** @type {Handle[]} */
  #handles = [];
  /** @type {Workpiece | null} */
  #piece = null;

  /** @param {{beforeEdit: () => void, afterEdit: () => void}} owner */
  constructor(owner) {
    this.owner = owner;
    this.element.append(this.#curves, this.#circles);
  }

  /** @param {Workpiece} piece Its control points are edited in place. */
  show(piece) {
    this.#piece = piece;
    const points = piece.curves.flat();
    const foot = Math.min(...points.map(([, y]) => y));
    const top = Math.max(...points.map(([, y]) => y));
    const radius = Math.max(...points.map(([x]) => Math.abs(x)));
    this.height = top - foot;
    this.middle = (foot + top) / 2;

    const halfWidth = radius + ROOM.beside * this.height;
    const ceiling = top + ROOM.above * this.height;
    const floor = foot - ROOM.below * this.height;
    const viewBox = [-halfWidth, -ceiling, 2 * halfWidth, ceiling - floor].join(" ");
    setAttributes(this.element, { viewBox });
    this.#makeHandles(piece);
  }

  /** The model's units in one pixel. */
  unit() {
    const svg = /** @type {SVGSVGElement} */ (this.element);
    return 1 / (svg.getScreenCTM()?.a ?? 1);
  }

  /** Draws the curves and moves the handles, after the piece or the bench's size has changed. */
  update() {
    const piece = this.#piece;
    if (!piece) return;
    const axis = this.#axis(piece);
    const paths = PARTS.flatMap((part, i) => makePaths(part, piece.curves[i], axis));
    this.#curves.replaceChildren(...paths);

    for (const { part, points, index, circle } of this.#handles) {
      const isAxis = part === "axis";
      const [x, y] = isAxis ? points[index] : axis.carry(points[index][0], points[index][1]);
      const radius = isAxis ? PIXELS.axisHandleRadius : PIXELS.handleRadius;
      setAttributes(circle, { cx: x, cy: -y, r: radius * this.unit() });
    }
  }

  /** @param {Workpiece} piece */
  #axis({ curves, shape }) {
    const stemTop = shape.stem.at(-1)?.[1] ?? Infinity;
    return new Axis(curves[PARTS.indexOf("axis")], stemTop, this.height);
  }

  /** @param {Workpiece} piece */
  #makeHandles({ shape }) {
    this.#handles = PARTS.flatMap((part) =>
      shape[part].map((_, index) => this.#makeHandle(part, shape[part], index)),
    );
    this.#circles.replaceChildren(...this.#handles.map((handle) => handle.circle));
    this.update();
  }

  /**
   * @param {Part} part
   * @param {number[][]} points
   * @param {number} index
   * @returns {Handle}
   */
  #makeHandle(part, points, index) {
    const circle = makeSvg("circle", {
      class: part,
      tabindex: 0,
      role: "button",
      "aria-label": `${part} point ${index + 1}`,
    });
    const handle = { part, points, index, circle };
    circle.onpointerdown = (press) => this.#onPress(handle, press);
    circle.onkeydown = (event) => this.#onKey(handle, event);
    circle.ondblclick = () => this.#addAfter(handle);
    return handle;
  }

  /**
   * @param {Handle} handle
   * @param {PointerEvent} press
   */
  #onPress(handle, press) {
    // A press on the bench itself would drag the photograph.
    press.stopPropagation();
    const move = this.#startMove(handle);
    const { left, right, top, bottom } = this.element.getBoundingClientRect();
    drag(press, (dx, dy) => {
      const x = clamp(press.clientX + dx, left + PIXELS.edge, right - PIXELS.edge);
      const y = clamp(press.clientY + dy, top + PIXELS.edge, bottom - PIXELS.edge);
      move(x - press.clientX, y - press.clientY);
    });
  }

  /**
   * @param {Handle} handle
   * @param {KeyboardEvent} event
   */
  #onKey(handle, event) {
    const way = arrow(event);
    const canRemove = handle.points.length > 1 && !isApex(handle);
    if (way) {
      const step = event.shiftKey ? PIXELS.shiftArrowStep : PIXELS.arrowStep;
      const move = this.#startMove(handle);
      move(step * way.x, step * way.y);
    } else if (event.key === "Enter") {
      this.#addAfter(handle);
    } else if (["Delete", "Backspace"].includes(event.key) && canRemove) {
      this.#remove(handle);
    } else {
      return;
    }
    event.preventDefault();
  }

  /**
   * @param {Handle} handle
   * @returns {import("./dom.js").Mover}
   */
  #startMove(handle) {
    this.owner.beforeEdit();
    const { part, points, index } = handle;
    const [x, y] = points[index];
    // The silhouette is stored upright, so a move on the screen is turned back by the lean.
    const lean = part === "axis" || !this.#piece ? 0 : this.#axis(this.#piece).lean(y);
    const sin = Math.sin(lean);
    const cos = Math.cos(lean);
    return (dx, dy) => {
      const out = (dx * cos + dy * sin) * this.unit();
      const up = (dx * sin - dy * cos) * this.unit();
      points[index] = [this.#allowedX(handle, x + out), y + up];
      this.update();
      this.owner.afterEdit();
    };
  }

  /**
   * The apex stays on the axis, and of the other points only the foot may touch it.
   * @param {Handle} handle
   * @param {number} x
   */
  #allowedX(handle, x) {
    if (handle.part === "axis") return x;
    if (isApex(handle)) return 0;
    const isFoot = handle.part === "stem" && handle.index === 0;
    return Math.max(x, isFoot ? 0 : THINNEST * this.height);
  }

  /**
   * Adds a point halfway to the next one. A part's last point gets it before itself.
   * @param {Handle} handle
   */
  #addAfter({ part, points, index }) {
    this.owner.beforeEdit();
    const at = Math.min(index + 1, points.length - 1);
    const [x1, y1] = points[at];
    const [x0, y0] = points[at - 1] ?? [SECOND_POINT * x1, SECOND_POINT * y1];
    points.splice(at, 0, [(x0 + x1) / 2, (y0 + y1) / 2]);
    this.#finishListEdit(part, at);
  }

  /** @param {Handle} handle */
  #remove({ part, points, index }) {
    this.owner.beforeEdit();
    points.splice(index, 1);
    this.#finishListEdit(part, Math.min(index, points.length - 1));
  }

  /**
   * Makes the handles anew, and gives one of them the focus.
   * @param {Part} part
   * @param {number} index
   */
  #finishListEdit(part, index) {
    if (this.#piece) this.#makeHandles(this.#piece);
    const focused = this.#handles.find((handle) => handle.part === part && handle.index === index);
    focused?.circle.focus();
    this.owner.afterEdit();
  }
}

/** @param {Handle} handle */
function isApex({ part, points, index }) {
  return part === "cap" && index === points.length - 1;
}

/**
 * A part's curve as the axis carries it, and for the silhouette its mirror image too.
 * @param {Part} part
 * @param {number[][]} curve
 * @param {Axis} axis
 */
function makePaths(part, curve, axis) {
  if (part === "axis") {
    const spine = curve.map(([, y]) => axis.carry(0, y));
    return [makePath(part, spine)];
  }
  const right = curve.map(([x, y]) => axis.carry(x, y));
  const left = curve.map(([x, y]) => axis.carry(-x, y));
  return [makePath(part, right), makePath(`${part} mirror`, left)];
}

/**
 * @param {string} className
 * @param {number[][]} points
 */
function makePath(className, points) {
  const pairs = points.map(([x, y]) => `${x},${-y}`);
  return makeSvg("path", { class: className, d: `M${pairs.join(" ")}` });
}
