// A photograph behind the modeller's points, to trace. It never leaves the browser.

import { drag, make, makeSvg, setAttributes } from "./dom.js";

/** A photograph's longer side at first, as a multiple of the mushroom's height. */
const USUAL_SIZE = 1.25;

export class Photo {
  #image = makeSvg("image", {});
  #file = make("input", { id: "photo", type: "file", accept: "image/*", hidden: true });
  #size = make("input", {
    id: "photo-size",
    type: "range",
    min: "0.3",
    max: "4",
    step: "0.01",
    value: "1",
  });
  /** Its middle, in the model's units with y up. */
  #at = { x: 0, y: 0 };

  /**
   * @param {import("./modeller-bench.js").Bench} bench
   * @param {(text: string, isError: boolean) => void} say
   */
  constructor(bench, say) {
    this.bench = bench;
    this.say = say;
    const button = make("button", { id: "choose-photo" }, "Photograph…");
    const label = make("label", { htmlFor: this.#size.id }, "Photograph’s size");
    /** The elements that choose a photograph. */
    this.chooser = [button, this.#file];
    /** The row that sizes it, which shows once there is one. */
    this.tools = make("div", { id: "photo-tools", className: "row" }, label, this.#size);
    this.tools.hidden = true;
    bench.element.prepend(this.#image);

    button.onclick = () => this.#file.click();
    this.#file.onchange = () => this.#load();
    this.#size.oninput = () => this.#place();
    bench.element.onpointerdown = (press) => this.#onPress(press);
    this.#image.addEventListener("error", () => {
      say("This browser cannot show that file as a picture.", true);
    });
  }

  /** Puts it behind the middle of the mushroom. */
  centre() {
    this.#at = { x: 0, y: this.bench.middle };
    this.#place();
  }

  #load() {
    const file = this.#file.files?.[0];
    if (!file) return;
    URL.revokeObjectURL(this.#image.getAttribute("href") ?? "");
    this.#image.setAttribute("href", URL.createObjectURL(file));
    this.tools.hidden = false;
    this.say("Drag the background to move the photograph. It stays in this browser.", false);
  }

  /** @param {PointerEvent} press */
  #onPress(press) {
    const { x, y } = this.#at;
    drag(press, (dx, dy) => {
      const unit = this.bench.unit();
      this.#at = { x: x + dx * unit, y: y - dy * unit };
      this.#place();
    });
  }

  #place() {
    const side = USUAL_SIZE * this.bench.height * this.#size.valueAsNumber;
    const left = this.#at.x - side / 2;
    const top = -this.#at.y - side / 2;
    setAttributes(this.#image, { x: left, y: top, width: side, height: side });
  }
}
