/** The Batch view shows how a table was read, and the user corrects it. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { assertAccessible, newPage, openPage, PAGE_URL } from "./harness";
import { assertFitsWidth, button, downloaded, type Place } from "./page";

const TAGS = "Timestamp,AI-1.PV,AI-2.PV\n06:00,0.4,20.8\n07:00,6.2,19.6\n";

const fileOf = (name: string, text: string) => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(text),
});

async function upload(place: Place, table: string, name = "log.csv"): Promise<void> {
  await place.getByLabel("Drop a CSV").setInputFiles(fileOf(name, table));
  await place.locator(".batch-status").getByText(name).waitFor();
}

const role = (place: Place, heading: string) =>
  place.getByRole("button", { name: `Role of ${heading}:` });

async function choose(place: Place, heading: string, choice: string | RegExp): Promise<void> {
  await role(place, heading).click();
  await button(place.getByRole("dialog"), choice).click();
}

async function correctTags(place: Place): Promise<void> {
  await upload(place, TAGS);
  await choose(place, "AI-1.PV", "CH4 %");
  await choose(place, "AI-2.PV", "O2 %");
  await headline(place, "danger").waitFor();
}

async function load(page: Page, text: string): Promise<void> {
  const choosing = page.waitForEvent("filechooser");
  await button(page, "Load choices").click();
  await (await choosing).setFiles(fileOf("reading.json", text));
}

const headline = (place: Place, alarm: string) =>
  place.locator(`.batch .headline[data-alarm=${alarm}]`);
const unread = (place: Place) => place.getByRole("alert").getByText("No column was recognised");
const recalled = (place: Place) => place.getByText("Your earlier choices");
const focused = (page: Page) => page.locator(":focus").getAttribute("aria-label");

test("a table that cannot be read opens in the grid, and clicks make it readable", async (t) => {
  const page = await openPage(t, "tab=batch");
  await button(page, "A sample log").click();
  await page.getByText("Done: 7 rows.").waitFor();
  await upload(page, TAGS);
  await unread(page).waitFor();
  assert.equal(await page.locator(".batch .headline, .batch-table").count(), 0);
  assert.equal(await page.getByText("Check: Its heading is not understood.").count(), 2);
  assert.doesNotMatch(await page.locator(".batch").innerText(), /--/);
  await assertAccessible(page);

  await correctTags(page);
  assert.match(await headline(page, "danger").innerText(), /Flammable[^]*Row 3/);
  assert.equal(await page.getByText("Check:").count(), 0);
  await button(page, "Undo").click();
  await button(page, "Role of AI-2.PV: not understood").waitFor();
  await button(page, "Role of AI-1.PV: CH4 %").waitFor();
  await button(page, "Reset").click();
  await unread(page).waitFor();
  await button(page, "Undo").click();
  await choose(page, "AI-1.PV", "Back to the proposal");
  await unread(page).waitFor();
});

test("any gas and unit can be typed, by keyboard alone, and a wrong one changes nothing", async (t) => {
  const page = await openPage(t, "tab=batch");
  await upload(page, "Time,AI-1.PV,O2 (%)\n06:00,30000,20.2\n");
  await button(page, "How the table was read").focus();
  for (const key of ["Tab", "Tab", "ArrowRight", "Enter", "Tab"]) {
    await page.keyboard.press(key);
  }
  await page.keyboard.type("teapot\n");
  await page.getByRole("dialog").getByText('"teapot" is no role').waitFor();
  await assertAccessible(page);
  await page.keyboard.press("Control+a");
  await page.keyboard.type("ethylene");
  await page.keyboard.press("Tab");
  await page.keyboard.type("ppm\n");
  await headline(page, "danger").getByText("Flammable").waitFor();
  assert.equal(await focused(page), "Role of AI-1.PV: ethylene ppm");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  assert.equal(await focused(page), "Role of AI-1.PV: ethylene ppm");
});

test("a suggestion is one click, and a message about the table stands once", async (t) => {
  const page = await openPage(t, "tab=batch");
  await upload(page, "Time,TOP_TEMP,CH4 (%),O2 (%)\n06:00,700,0.2,20.8\n07:00,700,0.3,20.8\n");
  await headline(page, "warning").waitFor();
  assert.equal(await page.getByText("Not understood, and so not used").count(), 1);
  await button(page, "Use temperature C for TOP_TEMP").click();
  await page.locator(".batch-table").getByText(/700/).first().waitFor();
  assert.equal(await page.getByText("Not understood, and so not used").count(), 0);
  assert.equal(await focused(page), "Role of TOP_TEMP: temperature C");
});

test("a component's row has a role too, and the layout and the header can be changed", async (t) => {
  const page = await openPage(t, "tab=batch");
  await upload(page, "Component,mol %\nMethane,1\nOxygen,18\nNitrogen,71\nFlash gas,10\n");
  await page.getByText("Done: 1 row, 1 with errors.").waitFor();
  await page.getByText(/^No row could be answered.*Flash gas/).waitFor();
  await choose(page, "Flash gas", "hydrogen");
  await headline(page, "danger").getByText("Flammable").waitFor();
  await page.getByLabel("Layout").selectOption({ label: "A row for each substance" });
  await page.getByText(/^Done: 4 rows/).waitFor();
  await page.getByLabel("Header row").selectOption({ label: "Row 2: Methane, 1" });
  await role(page, "Methane").waitFor();
  await page.getByLabel("Header row").selectOption({ label: "No header" });
  await role(page, "column A").waitFor();
});

test("choices are remembered for the same headings, visibly, until they are forgotten", async (t) => {
  const page = await openPage(t, "tab=batch");
  await correctTags(page);
  assert.equal(await recalled(page).count(), 0);
  await page.reload();
  await upload(page, "Timestamp,AI-1.PV,AI-3.PV\n06:00,0.1,20.9\n", "other.csv");
  await unread(page).waitFor();
  await upload(page, "Timestamp,AI-1.PV,AI-2.PV\n06:00,0.1,20.9\n", "next.csv");
  await headline(page, "clear").waitFor();
  await recalled(page).waitFor();
  await button(page, "Forget them").click();
  await unread(page).waitFor();
  assert.equal(await recalled(page).count(), 0);
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});

test("a chosen header row is remembered, but not the roles of a table without one", async (t) => {
  const page = await openPage(t, "tab=batch");
  const log = (alarm: number) => `CH4 (%),O2 (%)\n${alarm},19\nAI-1,AI-2\n7,18\n`;
  await upload(page, log(1));
  await page.getByLabel("Header row").selectOption("3");
  await choose(page, "AI-1", "CH4 %");
  await upload(page, log(2), "next.csv");
  await button(page, "Role of AI-1: CH4 %").waitFor();
  await page.getByLabel("Header row").selectOption("0");
  await page.getByLabel("Layout").selectOption("log");
  await choose(page, "column A", "H2 %");
  await button(page, "Role of column A: H2 %").waitFor();
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});

test("damaged storage is passed over", async (t) => {
  const page = await openPage(t, "tab=batch");
  const headings = JSON.stringify(["Timestamp", "AI-1.PV", "AI-2.PV"]);
  for (const stored of ["{", JSON.stringify([null, { headings, choices: { columns: 7 } }])]) {
    await page.evaluate((text) => localStorage.setItem("flamlim readings", text), stored);
    await page.reload();
    await upload(page, TAGS);
    await unread(page).waitFor();
  }
});

test("an embed stores nothing", async (t) => {
  const page = await newPage(t);
  await page.goto(PAGE_URL);
  await page.setContent(`<iframe src="${PAGE_URL}#tab=batch" width=900 height=880></iframe>`);
  await correctTags(page.frameLocator("iframe"));
  const frame = page.frames()[1];
  assert.equal(await frame?.evaluate(() => localStorage.length), 0);

  await page.setContent("<flamlim-calculator tab=batch></flamlim-calculator>");
  await page.addScriptTag({ path: "dist/flamlim.js" });
  await correctTags(page);
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});

test("a reading file passes between the page and the command", async (t) => {
  const page = await openPage(t, "tab=batch");
  const folder = mkdtempSync(join(tmpdir(), "flamlim-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "reading.json");
  const command = (...args: string[]) =>
    execFileSync("dist/flamlim", [...args, "-", "--columns", file], {
      input: TAGS,
      encoding: "utf8",
      stdio: "pipe",
    });
  await correctTags(page);
  writeFileSync(file, await downloaded(page, () => button(page, "Save choices").click()));
  const csv = await downloaded(page, () => button(page, "Download CSV").click());
  assert.equal(String(csv), `\ufeff${command("batch")}`);

  await button(page, "Reset").click();
  await load(page, "not JSON");
  await page.getByRole("alert").getByText("reading.json was not loaded").waitFor();
  await load(page, JSON.stringify({ columns: [{ key: "Rig", role: "label" }] }));
  await page.getByRole("alert").getByText('no heading "Rig"').waitFor();
  await load(page, command("columns", "--json"));
  await headline(page, "danger").waitFor();
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("200 columns fit a phone in the dark, and the doubtful one is found", async (t) => {
  const viewport = { width: 380, height: 800 };
  const page = await openPage(t, "tab=batch&theme=dark", { viewport });
  const cells = Array.from({ length: 197 }, (_, index) => `Cell ${index} (V)`);
  const odd = "<b id=mine>AI-7</b>";
  await upload(page, `CH4 (%),O2 (%),${cells.join()},${odd}\n0,20,${cells.map(() => 2).join()},4`);
  await headline(page, "warning").waitFor();
  await assertFitsWidth(page);
  assert.equal(await page.locator(".reading-grid button[tabindex='0']").count(), 1);
  await button(page, /^1 column to check/).click();
  assert.equal(await focused(page), `Role of ${odd}: not understood`);
  await page.keyboard.press("Enter");
  await assertFitsWidth(page);
  await assertAccessible(page);
  assert.equal(await page.locator("#mine").count(), 0);
  await button(page, /^A label/).click();
  await headline(page, "clear").waitFor();
});

test("what was said of one table does not pass to the next", async (t) => {
  const page = await openPage(t, "tab=batch");
  await upload(page, "Time,CH4 (%)\n08:00,0.1\n");
  await page.getByText("Table settings").click();
  await page.getByLabel("The rest of a sample").selectOption("N2");
  await page.getByText("Where the table gives none: balance N2").waitFor();
  await page.getByLabel("Sheet of a workbook").fill("Tuesday");
  await page.getByRole("alert").getByText("not a workbook").waitFor();
  await upload(page, "Time,CH4 (%)\n08:00,8\n", "next.csv");
  await headline(page, "danger").waitFor();
  assert.equal(await page.getByLabel("Sheet of a workbook").inputValue(), "");
});

test("choices are not recalled under a title with another unit", async (t) => {
  const page = await openPage(t, "tab=batch");
  await correctTags(page);
  await upload(page, `Readings in ppm\n${TAGS}`, "next.csv");
  await unread(page).waitFor();
  assert.equal(await recalled(page).count(), 0);
});

test("results say so when the pasted text has changed", async (t) => {
  const page = await openPage(t, "tab=batch");
  await page.getByLabel("Or paste cells").fill("CH4 (%),O2 (%)\n0.1,20.9");
  await button(page, "Calculate the table").click();
  await headline(page, "clear").waitFor();
  await page.getByLabel("Or paste cells").fill("CH4 (%),O2 (%)\n8,19");
  await page.getByText("not of this text yet").waitFor();
  await button(page, "Calculate the table").click();
  await headline(page, "danger").waitFor();
  assert.equal(await page.getByText("not of this text yet").count(), 0);
});

test("loaded choices put a table in doubt that lacks their fuel", async (t) => {
  const page = await openPage(t, "tab=batch");
  await upload(page, "Time,AI-2.PV,CO (ppm)\n06:00,19.6,0\n");
  const columns = [
    { key: "AI-1.PV", role: "CH4 %" },
    { key: "AI-2.PV", role: "O2 %" },
  ];
  await load(page, JSON.stringify({ columns }));
  await button(page, "Role of AI-2.PV: O2 %").waitFor();
  await headline(page, "warning").getByText("a reading is missing").waitFor();
});
