/** Methane's limits are 4.4 and 17 vol % (IEC 60079-20-1). */
import assert from "node:assert/strict";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { openPage } from "./harness";
import { button, fuelField } from "./page";

const SAMPLES = [
  ["CH4 0.2 %, balance air", "lean", "clear"],
  ["CH4:1.5, balance air", "lean", "warning"],
  ["CH4:4.3, balance air", "lean", "danger"],
  ["CH4:9, balance air", "flammable", "danger"],
] as const;

test("a gas with oxygen gets a verdict, which grows more alarming towards the LFL", async (t) => {
  const page = await openPage(t);
  for (const [fuel, state, alarm] of SAMPLES) {
    await fuelField(page).fill(fuel);
    await page.locator(`.headline[data-state=${state}][data-alarm=${alarm}]`).waitFor();
    assert.doesNotMatch(await page.locator("main").innerText(), /not flammable/i, fuel);
  }
  // 9 / 4.4
  assert.match(await page.locator(".gauge").first().innerText(), /205 % of the LFL/);
});

test("the point on its diagram is the gas itself", async (t) => {
  const page = await openPage(t, "fuel=CH4:30, O2:4, N2:66&tab=inerting");
  await button(page, /^Data table/).click();
  const row = (name: string) => page.getByRole("row", { name }).first().innerText();
  assert.match(await row("Line"), /Combustibles.*Oxygen/s);
  assert.match(await row("This gas"), /30\.00\s+4\.00\s+66\.00/);
  assert.match(await row("Burns on the way"), /\d/);
});

test("no point is judged until the user sets one, and a link's point keeps its meaning", async (t) => {
  const page = await openPage(t, "fuel=methane&tab=inerting");
  await page.locator("svg.plot").waitFor();
  assert.equal(await page.locator(".verdict, .handle").count(), 0);
  await page.evaluate(() => (location.hash = "fuel=CH4:99, O2:1&tab=inerting&point=9"));
  await page.locator(".verdict", { hasText: /^Flammable.*9 % fuel/s }).waitFor();
});

async function useAnalysis(page: Page, table: string): Promise<void> {
  await button(page, "Mixture editor").click();
  await button(page, "Paste a gas analysis").click();
  await page.getByLabel("Component and percent columns").fill(table);
  await button(page, "Use this analysis").click();
}

test("what was assumed in an analysis stays with the answer until the fuel changes", async (t) => {
  const page = await openPage(t);
  await useAnalysis(page, "Component,mol %\nmethane,96\nethane,4\nhydrogen,trace\n");
  await page.waitForURL(/assumed=/);
  await page.reload();
  const note = page.locator(".answer .warnings li", { hasText: /trace.*hydrogen/ });
  await note.waitFor();
  await fuelField(page).fill("methane");
  await note.waitFor({ state: "detached" });
});

test("a table of several samples is passed on to Batch", async (t) => {
  const page = await openPage(t);
  await useAnalysis(page, "Time,CH4 (%),O2 (%)\n08:00,1,20\n09:00,2,19\n10:00,6,18\n");
  await button(page, "Answer every sample in Batch").click();
  await page.getByText("Done: 3 rows").waitFor();
});

test("what an analysis leaves in doubt reaches the headline, and its link", async (t) => {
  const page = await openPage(t);
  await useAnalysis(page, "CH4 (%),O2 (%),AI-7 (%)\n0.1,20,4\n");
  const doubted = page.locator(".answer .headline[data-state=lean][data-alarm=warning]");
  await doubted.waitFor();
  await page.waitForURL(/assumed=/);
  await page.reload();
  await doubted.waitFor();
  assert.equal(await page.locator(".answer .warnings li", { hasText: "AI-7" }).count(), 1);
});

test("a link's assumptions are shown if they are of release 1.1, and refused if damaged", async (t) => {
  const page = await openPage(t, "fuel=methane&assumed=Caution: C6%2B was read as hexane.");
  await page.locator(".warnings [data-severity=caution]", { hasText: "C6+ was read" }).waitFor();
  await page.evaluate(() => (location.hash = "fuel=methane&assumed=no_such_code: text"));
  await page.locator(".problem", { hasText: "is not the code of a warning" }).waitFor();
});

test("an analysis's own temperature is one click away", async (t) => {
  const page = await openPage(t);
  await useAnalysis(page, "CH4 (%),O2 (%),Temperature (°C)\n0.5,20,300\n");
  await button(page, /^Use its temperature 300/).click();
  await page
    .locator(".answer")
    .getByText(/at 300\s°C/)
    .first()
    .waitFor();
  assert.equal(await page.getByRole("button", { name: /^Use its/ }).count(), 0);
});

test("a data sheet's composition asks whether it is a liquid", async (t) => {
  const page = await openPage(t);
  const sheet = "Chemical name\tCAS No\tWeight-%\nHeptane\t142-82-5\t0.3\nToluene\t108-88-3\t0.3";
  await useAnalysis(page, sheet);
  await button(page, "It is a liquid").waitFor();
  assert.equal(await fuelField(page).inputValue(), "ethanol");
  await button(page, "It is a liquid").click();
  await page.waitForURL(/heptane.*phase=liquid/i);
});

test("a table that is no analysis opens in Batch, also if Batch holds another", async (t) => {
  const page = await openPage(t, "tab=batch");
  await button(page, "A sample log").click();
  await page.getByText("Done: 7 rows.").waitFor();
  await button(page, "Calculator").click();
  await useAnalysis(page, "Timestamp,AI-1.PV\n06:00,0.4\n07:00,6.2\n");
  await button(page, "Open it in Batch").click();
  await button(page, "Role of AI-1.PV: not understood").waitFor();
});

test("a dropped analysis keeps its units, and the balance can be chosen", async (t) => {
  const page = await openPage(t);
  const dataTransfer = await page.evaluateHandle(() => {
    const dropped = new DataTransfer();
    dropped.items.add(new File(["Gas,Reading\nMethane,11000 ppm\nCO2,400 ppm\n"], "gas.csv"));
    return dropped;
  });
  await page.locator(".question").dispatchEvent("drop", { dataTransfer });
  // 1.1 / 4.4, give or take the carbon dioxide.
  await page.locator(".gauge", { hasText: /2[45](\.\d)? % of the LFL/ }).waitFor();
  assert.match(await fuelField(page).inputValue(), /%|ppm/);

  await page.getByLabel("Balance").selectOption("none");
  await page.getByText("Lower limit").waitFor();
  await page.getByLabel("Balance").selectOption("auto");
  await button(page, "Mixture editor").click();
  await page.getByLabel("Amount of component 1").fill("22000 ppm");
  await page.locator(".gauge", { hasText: /(49\.\d|50(\.\d)?) % of the LFL/ }).waitFor();
});
