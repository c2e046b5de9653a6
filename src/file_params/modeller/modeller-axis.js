// How a mushroom's axis carries its upright silhouette. Points are [x, y], with y up.

/** The lean is measured over this share of the mushroom's height. */
const LEAN_SPAN = 0.06;

export class Axis {
  /**
   * @param {number[][]} curve From the foot upward.
   * @param {number} stemTop The axis bends only up to this height, and carries the cap whole.
   * @param {number} height The whole mushroom's.
   */
  constructor(curve, stemTop, height) {
    this.curve = curve;
    this.stemTop = stemTop;
    this.height = height;
  }

  /**
   * Where a point of the upright mushroom goes.
   * @param {number} x
   * @param {number} y
   */
  carry(x, y) {
    const along = Math.min(y, this.stemTop);
    const beyond = y - along;
    const lean = this.lean(y);
    const sin = Math.sin(lean);
    const cos = Math.cos(lean);
    return [this.#sway(along) + beyond * sin + x * cos, along + beyond * cos - x * sin];
  }

  /**
   * How far the mushroom leans to the right at a height, in radians.
   * @param {number} y
   */
  lean(y) {
    const along = Math.min(y, this.stemTop);
    const span = LEAN_SPAN * this.height;
    return Math.atan2(this.#sway(along) - this.#sway(along - span), span);
  }

  /**
   * How far the axis lies to the right at a height. Past an end it runs straight up or down.
   * @param {number} y
   */
  #sway(y) {
    const next = this.curve.findIndex((point) => point[1] > y);
    if (next === 0) return this.curve[0][0];
    if (next === -1) return this.curve.at(-1)?.[0] ?? 0;
    const [x0, y0] = this.curve[next - 1];
    const [x1, y1] = this.curve[next];
    return x0 + ((x1 - x0) * (y - y0)) / (y1 - y0);
  }
}
