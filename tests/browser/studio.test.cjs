// Drives the studio in Chromium, as a user would. .ci/studio runs it, with PROGRAMS naming the
// folder of the built sketches. With SCREENSHOTS naming a folder, it also saves pictures of the page
// there.

const assert = require("node:assert/strict");
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { chromium } = require("playwright-core");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "studio-"));
let browser;

before(async () => {
  const executablePath =
    process.env.CHROMIUM ??
    execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath });
});
after(async () => {
  await browser?.close();
  fs.rmSync(folder, { recursive: true });
});

async function start(t, sketch, ...flags) {
  const program = spawn(
    path.resolve(process.env.PROGRAMS, sketch),
    ["--studio", "--no-open", "--port=0", ...flags],
    { cwd: folder },
  );
  t.after(() => program.kill());
  const [address] = await once(program.stdout, "data");
  return { program, address: `${address}`.trim() };
}

async function visit(t, address) {
  const context = await browser.newContext({
    viewport: { width: 1366, height: 768 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  // The page asks nothing of any other computer.
  page.on("request", (request) => {
    if (!/^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url())) faults.push(request.url());
  });
  t.after(() => context.close().then(() => assert.deepEqual(faults, [])));
  await page.goto(address);
  await settled(page);
  return page;
}

/** Waits two frames, by when the page has painted what it was going to. */
function painted(page) {
  return page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
}

async function settled(page) {
  await page.waitForSelector("body[aria-busy=false]");
  await painted(page);
}

async function picture(page) {
  await painted(page);
  return page.locator("#view").evaluate((canvas) => canvas.toDataURL());
}

async function screenshot(page, name) {
  if (!process.env.SCREENSHOTS) return;
  await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${name}.png`) });
}

/** A list that grows by each POST that the page makes from now on. */
function recordPosts(page) {
  const posts = [];
  page.on("request", (request) => {
    if (request.method() === "POST") posts.push(request);
  });
  return posts;
}

async function type(page, selector, text) {
  await page.fill(selector, text);
  await page.press(selector, "Enter");
  await settled(page);
}

async function dragFrom(page, selector, dx, dy) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 12 });
  await page.mouse.up();
}

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  return { name: file.suggestedFilename(), bytes: fs.readFileSync(await file.path()) };
}

async function assertCommandGivesTheDownload(page, format) {
  await page.selectOption("#format", format);
  const { name, bytes } = await download(page, "#download");
  await page.click("#copy");
  await page.click("#close-command");
  const command = await page.evaluate(() => navigator.clipboard.readText());
  execFileSync("sh", ["-c", command], { cwd: folder, stdio: "ignore" });
  assert.ok(bytes.length > 1000 && bytes.equals(fs.readFileSync(path.join(folder, name))), name);
}

test("a slider changes the picture, and the copied command gives the download", async (t) => {
  const page = await visit(t, (await start(t, "roots", "--seed=90")).address);
  await screenshot(page, "roots");
  assert.equal(await page.locator("#model").count(), 0);
  const first = await picture(page);
  const posts = recordPosts(page);
  await page.getByRole("slider", { name: "rootlets" }).evaluate((slider) => {
    for (let step = 1; step <= 30; step++) {
      slider.value = step / 100;
      slider.dispatchEvent(new Event("input"));
    }
  });
  await settled(page);
  assert.notEqual(await picture(page), first);
  // The moves in between are never drawn, and only the last is optimised.
  const drawn = posts.map((request) => request.postDataJSON());
  assert.deepEqual(
    drawn.map(({ values, draft }) => [values.rootlets, draft]),
    [
      ["0.01", true],
      ["0.3", true],
      ["0.3", false],
    ],
  );

  const awkward = `it's <img src=x onerror=alert(1)> "$(touch oops)" \`x\` é`;
  await type(page, "#set-caption", awkward);
  await type(page, "#seed", `-${awkward}`);
  for (const format of ["svg", "png", "gcode"]) await assertCommandGivesTheDownload(page, format);
  assert.ok(!fs.existsSync(path.join(folder, "oops")) && (await page.locator("img").count()) === 0);

  const last = await picture(page);
  await page.reload();
  await settled(page);
  assert.equal(await page.inputValue("#set-caption"), awkward);
  assert.equal(await picture(page), last);
  await page.click("#reset");
  await type(page, "#seed", "90");
  assert.equal(await picture(page), first);
});

test("the view, the seeds and a bad value work by keyboard", async (t) => {
  const page = await visit(
    t,
    (await start(t, "roots", "--seed=7", "--palette=analogous", "--paper=light")).address,
  );
  const whole = await picture(page);
  for (const [selector, key, back] of [
    ["#view", "+", "0"],
    ["#view", "ArrowLeft", "0"],
    ["#scrubber", "Home", "End"],
    ["#layers input >> nth=0", "Space", "Space"],
    ["#layers input >> nth=-1", "Space", "Space"],
  ]) {
    await page.press(selector, key);
    assert.notEqual(await picture(page), whole, selector);
    await page.press(selector, back);
    assert.equal(await picture(page), whole, selector);
  }
  await type(page, "#set-soil", "9");
  assert.match(await page.textContent("#message"), /soil: must be from 0 to 2/);
  assert.equal(await picture(page), whole);
  await page.getByRole("button", { name: "Reset soil" }).press("Enter");
  await page.press("#view", "]");
  assert.equal(await page.inputValue("#seed"), "8");
  await page.press("#view", "g");
  await page.waitForFunction(() =>
    [...document.querySelectorAll("#seed-grid canvas")].every(
      ({ width, height }) => width === height,
    ),
  );
  await screenshot(page, "seeds");
  await page.getByRole("button", { name: "Seed 12" }).press("Enter");
  await settled(page);
  assert.ok((await page.inputValue("#seed")) === "12" && (await page.isHidden("#message")));
});

test("dragging orbits, and the page goes on when the sketch is started again", async (t) => {
  const { program, address } = await start(t, "vine", "--seed=25");
  const page = await visit(t, address);
  await dragFrom(page, "#view", 100, 25);
  await settled(page);
  assert.deepEqual(
    [await page.inputValue("#set-azimuth"), await page.inputValue("#set-elevation")],
    ["-130", "24"],
  );
  await page.waitForURL(/azimuth=-130/);
  const turned = await picture(page);
  program.kill();
  await page.getByText("The sketch is not running").waitFor();
  await start(t, "vine", `--port=${new URL(address).port}`);
  await page.waitForSelector("#message", { state: "hidden" });
  await settled(page);
  assert.equal(await picture(page), turned);
});

test("the modeller shapes a species that the command line reads", async (t) => {
  const page = await visit(
    t,
    (await start(t, "mushrooms", "--seed=2", "--species=amanita")).address,
  );
  await page.click("#model");
  await page.waitForSelector("#bench circle");
  await settled(page);
  const point = (name) => `[aria-label="${name}"]`;
  for (const edit of [
    () => dragFrom(page, point("cap point 4"), 0, -45),
    () => dragFrom(page, point("axis point 3"), 45, 0),
    () => page.press(point("gills point 3"), "Shift+ArrowRight"),
  ]) {
    const unedited = await picture(page);
    await edit();
    await page.waitForSelector("body[aria-busy=true]");
    await settled(page);
    assert.notEqual(await picture(page), unedited);
  }
  await page.fill("#species-name", 'Amanita "mea"');
  await page.press("#species-name", "Enter");
  await page.waitForURL(/mea/);
  await settled(page);
  await screenshot(page, "modeller");
  await assertCommandGivesTheDownload(page, "svg");

  const { name, bytes } = await download(page, "#save-species");
  assert.match(`${bytes}`, /Scarlet[^]*warts = 1/);
  fs.writeFileSync(path.join(folder, name), bytes);
  const flags = ["--seed=2", `--species=${name}`, "--count=1", "--age=0.55", "--bend=0", "-o-"];
  const drawn = execFileSync(path.resolve(process.env.PROGRAMS, "mushrooms"), flags, {
    cwd: folder,
    stdio: "pipe",
  });
  assert.ok(drawn.equals((await download(page, "#download")).bytes));

  const sent = recordPosts(page);
  await page.setInputFiles("#photo", {
    name: "a.png",
    mimeType: "image/png",
    buffer: await page.screenshot(),
  });
  assert.ok((await page.getAttribute("#bench image", "href")).startsWith("blob:") && !sent.length);
  await dragFrom(page, point("gills point 1"), 0, -200);
  await page.locator("#modeller-note.error", { hasText: "cross" }).waitFor();
});

test("the modeller keeps points in reach, undoes an edit, and gives the settings back", async (t) => {
  const page = await visit(
    t,
    (await start(t, "mushrooms", "--seed=2", "--species=amanita", "--count=2")).address,
  );
  await page.click("#model");
  await page.waitForSelector("#bench circle");
  const point = '[aria-label="stem point 4"]';
  const before = await page.getAttribute(point, "cx");
  await dragFrom(page, point, 500, 0);
  const [handle, bench] = await Promise.all(
    [point, "#bench"].map((selector) => page.locator(selector).boundingBox()),
  );
  assert.ok(handle.x < bench.x + bench.width);
  assert.notEqual(await page.getAttribute(point, "cx"), before);
  await page.press(point, "Control+z");
  await page.locator(`${point}[cx="${before}"]`).waitFor();

  const circles = page.locator("#bench circle");
  const count = await circles.count();
  await page.press(point, "Enter");
  assert.equal(await circles.count(), count + 1);
  assert.equal(await page.getAttribute(":focus", "aria-label"), "stem point 5");
  await page.keyboard.press("Delete");
  assert.equal(await circles.count(), count);

  await page.click("#model");
  await page.waitForURL(/count=2/);

  await page.selectOption("#set-morph", { index: 1 });
  await page.waitForURL(/morph=/);
  await settled(page);
  assert.equal(await page.locator("#message.error").count(), 0);
});
