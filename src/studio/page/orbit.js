// Turning a 3D sketch's camera by dragging its picture.

import { clamp } from "./dom.js";

/** @typedef {import("./session.js").Session} Session */
/** @typedef {{low: number, high: number, start: number}} Angle Its range, and where a drag began. */

const DEGREES_A_PIXEL = 0.4;
const TURN = 360;

/**
 * A sketch has a camera to turn if it has a number called azimuth or elevation.
 * @param {import("./api.js").Control[]} controls
 */
export function hasCamera(controls) {
  const names = ["azimuth", "elevation"];
  return controls.some(({ name, kind }) => names.includes(name) && kind === "number");
}

/**
 * Starts a drag from where the camera is now.
 * @param {Session} session
 * @returns {import("./dom.js").Mover}
 */
export function startOrbit(session) {
  const azimuth = readAngle(session, "azimuth");
  const elevation = readAngle(session, "elevation");
  return (dx, dy) => {
    const round = wrapped(azimuth, dragged(azimuth, -dx));
    const up = dragged(elevation, dy);
    const turned = {
      azimuth: `${clamp(round, azimuth.low, azimuth.high)}`,
      elevation: `${clamp(up, elevation.low, elevation.high)}`,
    };
    const hasMoved = Object.entries(turned).some(
      ([name, text]) => session.control(name) && text !== session.value(name),
    );
    if (hasMoved) session.change(turned);
  };
}

/**
 * @param {Session} session
 * @param {string} name
 * @returns {Angle}
 */
function readAngle(session, name) {
  const [low, high] = session.control(name)?.range ?? [-TURN, TURN];
  // An angle that is left to the seed may be among the picture's traits.
  const known = [session.value(name), session.trait(name)].map(parseFloat);
  const start = known.find(Number.isFinite) ?? (low + high) / 2;
  return { low, high, start };
}

/**
 * @param {Angle} angle
 * @param {number} pixels
 */
function dragged({ start }, pixels) {
  return Math.round(start + DEGREES_A_PIXEL * pixels);
}

/**
 * Brings `degrees` back into the angle's range by whole turns, if the range holds one.
 * @param {Angle} angle
 * @param {number} degrees
 */
function wrapped({ low, high }, degrees) {
  const isInRange = low <= degrees && degrees <= high;
  if (isInRange || high - low < TURN) return degrees;
  // The remainder of a negative number is negative.
  const remainder = (degrees - low) % TURN;
  return low + ((remainder + TURN) % TURN);
}
