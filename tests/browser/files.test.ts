/** What goes into the page as a file, and what comes out. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { openPage } from "./harness";
import { assertLimits, button, downloaded, fuelField, share } from "./page";

function upload(page: Page, name: string, content: Buffer | string): Promise<void> {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  return page.locator("input[type=file]:visible").last().setInputFiles(file);
}

test("a UTF-16 table keeps its good rows and its other columns, and no formula", async (t) => {
  const page = await openPage(t, "tab=batch&source=nfpa");
  const table = "\ufeffTag\tCAS\r\n=1+1\t74-82-8\r\n<b id=mine>\t1975-05-08\r\nC\t74-98-6\r\n";
  await upload(page, "plant.txt", Buffer.from(table, "utf16le"));
  await page.getByText("Done: 3 rows, 1 with errors.").waitFor();
  await page.getByText(/Row 3.*is a date/).waitFor();
  const csv = String(await downloaded(page, () => button(page, "Download CSV").click()));
  assert.match(csv, /^\ufeffTag,CAS,status,.*\n'=1\+1,74-82-8,flammable,methane,/);
  assert.match(csv, /\nC,74-98-6,flammable,propane,"[^"]*",2\.1,/);
});

test("a workbook is read, and a damaged one leaves the results on screen", async (t) => {
  const page = await openPage(t, "tab=batch");
  const workbook = readFileSync("tests/core/data/solvents.xlsx");
  await upload(page, "solvents.xlsx", workbook);
  await page.getByText("Done: 4 rows, 1 with errors.").waitFor();
  await upload(page, "cut.xlsx", workbook.subarray(0, 900));
  await page.getByRole("alert").getByText("cut.xlsx was not read").waitFor();
  await page.getByRole("rowheader", { name: "T-1 ethanol" }).waitFor();
});

test("long work shows progress and can be cancelled", async (t) => {
  const page = await openPage(t, "tab=batch");
  await upload(page, "long.csv", "fuel\n" + "biogas\n".repeat(1_000_000));
  await page.getByRole("progressbar").waitFor();
  await button(page, "Cancel").click();
  await page.getByText(/^Cancelled after/).waitFor();
  await button(page, "Calculator").click();
  await assertLimits(page, "3.1", "19");
});

test("a saved case reopens, and a damaged one keeps what is on screen", async (t) => {
  const page = await openPage(t, "fuel=methane&source=nfpa");
  const saved = await downloaded(page, () => share(page, "Save case"));
  await fuelField(page).fill("propane");
  await share(page, "Open case");
  await upload(page, "case.json", saved.subarray(0, 60));
  await page.getByRole("alert").getByText("not complete JSON").waitFor();
  await assertLimits(page, "2.1", "9.5");
  await upload(page, "case.json", saved);
  await assertLimits(page, "5", "15");
});

test("a chart exports as SVG and PNG, and the result as a table, with sources", async (t) => {
  const page = await openPage(t, "chart=temperature");
  const svg = String(await downloaded(page, () => button(page, /^Export as SVG/).click()));
  const text = await page.evaluate(
    (xml) =>
      new DOMParser().parseFromString(xml, "image/svg+xml").querySelector("svg")?.textContent,
    svg,
  );
  assert.match(text ?? "", /Sources: .*IEC/);
  const png = await downloaded(page, () => button(page, /^Export as PNG/).click());
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  assert.ok(png.readUInt32BE(16) > 700);
  await share(page, "Export table");
  assert.match(await page.getByLabel("Table text").inputValue(), /3\.1.*IEC 60079-20-1/s);
});

const TEN_GASES =
  "methane:55, ethane:8, propane:5, hexane:2, ethylene:3, hydrogen:10, CO:5, H2S:1, CO2:6, N2:5";

const SHEETS = [
  ["fuel=ethanol", 2],
  [`fuel=${TEN_GASES}&temperature=150C&pressure=3bar`, 3],
] as const;

for (const [fragment, mostPages] of SHEETS) {
  test(`the sheet of ${fragment} prints whole on ${mostPages} numbered pages at most`, async (t) => {
    const page = await openPage(t, `${fragment}&theme=dark`);
    for (const format of ["A4", "Letter"]) {
      const input = await page.pdf({ format });
      const text = execFileSync("pdftotext", ["-", "-"], { input, encoding: "utf8" });
      const pages = text.split("\f").length - 1;
      assert.ok(pages <= mostPages, format);
      assert.ok(text.includes(`Page ${pages} of ${pages}`), format);
      for (const part of [
        /Inputs/,
        /Results/,
        /Warnings/,
        /Flammability diagram/,
        /IEC 60079/,
        /flamlim \d/,
      ]) {
        assert.match(text, part);
      }
      assert.doesNotMatch(text, /Mixture editor/);
    }
  });
}
