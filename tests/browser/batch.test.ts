/** The Batch view: logs, sorting, filters and settings. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { assertAccessible, openPage } from "./harness";
import { assertFitsWidth, button } from "./page";

function uploadFixture(page: Page, name: string): Promise<void> {
  const buffer = readFileSync(`tests/core/data/tables/${name}`);
  return page.getByLabel("Drop a CSV").setInputFiles({ name, mimeType: "text/plain", buffer });
}

async function paste(page: Page, table: string): Promise<void> {
  await page.getByLabel("Or paste cells").fill(table);
  await button(page, "Calculate the table").click();
  await page.getByText(/^Done/).waitFor();
}

const results = (page: Page) => page.getByRole("table", { name: "Batch results" });
const lines = (page: Page) => results(page).locator("tbody tr").allInnerTexts();

test("a log names its worst row, is plotted, and shows a repeated note once", async (t) => {
  const page = await openPage(t, "tab=batch");
  await uploadFixture(page, "sample-log.csv");
  const headline = page.locator(".batch .headline[data-alarm=danger]");
  assert.match(await headline.innerText(), /Flammable[^]*Row 4, 12:00, Seal 1/);
  for (const name of ["Combustibles in each", "Oxygen in each", "on the flammability diagram"]) {
    await page.getByRole("img", { name }).locator(".track.tone-danger").waitFor();
  }
  await page.getByRole("img", { name: "Oxygen in each" }).getByText("16:00").waitFor();
  assert.equal(await page.getByText("the rest was taken as nitrogen").count(), 1);
  await assertAccessible(page);

  await button(page, "As it stands").click();
  assert.match((await lines(page))[0] ?? "", /12:00[^]*The worst row/);
  await page.getByLabel("Show", { exact: true }).selectOption("burning");
  assert.equal((await lines(page)).length, 1);
  await button(results(page), "Seal 1").click();
  await page.locator(".headline[data-state=flammable]").waitFor();
  await button(page, "Batch").click();
  await page.getByText("Done: 5 rows.").waitFor();
});

test("a log with a row that cannot be read does not look safe", async (t) => {
  const page = await openPage(t, "tab=batch", { viewport: { width: 380, height: 800 } });
  await paste(page, "Time,LEL (%),O2 (%)\n08:00,0,20.9\n08:01,,20.1\n08:02,2,20.9");
  const headline = page.locator(".batch .headline[data-alarm=warning]");
  assert.match(await headline.innerText(), /1 row could not be read/);
  await assertFitsWidth(page);
});

test("a reading over range is a danger, and no row without an answer is plotted", async (t) => {
  const page = await openPage(t, "tab=batch");
  const readings = ["0.1", "0.2", ">>>", "0.3", "n/a", "0.1"];
  const rows = readings.map((methane, hour) => `0${hour}:00,${methane},20.8`);
  await paste(page, ["Time,CH4 (%),O2 (%)", ...rows].join("\n"));
  const headline = page.locator(".batch .headline[data-alarm=danger]");
  assert.match(await headline.innerText(), /Over range[^]*Row 4, 02:00[^]*1 row could not be read/);
  const chart = page.getByRole("img", { name: "Combustibles in each" });
  const strokes = async (path: string) =>
    (await chart.locator(path).getAttribute("d"))?.match(/M/g)?.length;
  assert.equal(await strokes("path.track"), 4);
  assert.equal(await strokes("path.line.tone-ink"), 3);
  await page.getByText("Not plotted: 2 rows without an answer.").waitFor();
  await page.getByLabel("Show", { exact: true }).selectOption("alarm");
  assert.match((await lines(page)).join("|"), /^[^|]*Over range[^|]*$/);
});

test("a row in doubt is still in doubt in the calculator", async (t) => {
  const page = await openPage(t, "tab=batch");
  await paste(page, "Point,CH4 (%),O2 (%),AI-7 (%)\nSump,0.1,20,4");
  await button(results(page), "Sump").click();
  await page.locator(".answer .headline[data-state=lean][data-alarm=warning]").waitFor();
  assert.equal(await page.locator(".answer .warnings li", { hasText: "AI-7" }).count(), 1);
});

test("a list of fuels sorts and filters, with each row's conditions and flash point", async (t) => {
  const page = await openPage(t, "tab=batch&pressure=2bar&lfl=1");
  await paste(page, "fuel,T (°C)\nethanol,60\nhydrogen,\nacetone,40\nmehtane,");
  assert.match((await lines(page))[0] ?? "", /60\s°C, 2\s?bar[^]*12\s°C/);
  await page.getByText(/lfl .* not used/).waitFor();
  await button(page, "Flash point").click();
  assert.match((await lines(page))[0] ?? "", /^acetone/);
  await page.getByLabel("Find in the results").fill("HYDROGEN");
  assert.equal((await lines(page)).length, 1);
});

test("a column can be ignored, and a sheet chosen", async (t) => {
  const page = await openPage(t, "tab=batch");
  await uploadFixture(page, "foreign-columns.csv");
  await page.getByText("Done: 2 rows, 2 with errors.").waitFor();
  for (const heading of ["Source", "HF"]) {
    await button(page, new RegExp(`^Role of ${heading}:`)).click();
    await button(page, /^A label/).click();
  }
  await page.getByText("Done: 2 rows.").waitFor();
  await uploadFixture(page, "cover-sheet.xlsx");
  await page.getByText("Done: 1 row.").waitFor();
  await page.getByLabel("Sheet of a workbook").fill("Nope");
  await page.getByRole("alert").getByText('It has "Cover" and "Data"').waitFor();
});
