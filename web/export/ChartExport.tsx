import { useState } from "preact/hooks";

import { ask, type Outcome } from "../context/asking";
import { usePage } from "../context/page";
import { Dialog } from "../controls/Dialog";
import { caseWithAssumptions, withUncodedAssumptions } from "../state";
import { download, fileName, maybeSandboxed } from "./browser";
import { chartImage, toPng, type Caption } from "./chartImage";
import { conditionsText, provenance } from "./resultTable";
import { useDownload } from "./useDownload";

interface ChartExportProps {
  svg: () => SVGSVGElement | null;
  name: string;
  sources: string[];
  /** The chart does not depend on the current case, so its caption leaves the case out. */
  general?: boolean | undefined;
}

export function ChartExport({ svg, name, sources, general }: ChartExportProps) {
  const { api, state } = usePage();
  const [save, fallback] = useDownload();
  const [shownPng, setShownPng] = useState<string>();
  const [problem, setProblem] = useState<string>();

  function caption(): Caption {
    const notes = [];
    const outcome: Outcome = general
      ? {}
      : ask(api, { ...caseWithAssumptions(state), sections: [] });
    const report = withUncodedAssumptions(outcome.answer, state.assumed);
    if (report) {
      notes.push(`Case: ${report.title}, ${conditionsText(report)}.`);
      const cautions = report.warnings.filter(({ severity }) => severity === "caution");
      notes.push(...cautions.map(({ message }) => `Caution: ${message}`));
    }
    if (sources.length > 0) notes.push(`Sources: ${[...new Set(sources)].join("; ")}.`);
    return { title: name, notes: [...notes, provenance(api.version)] };
  }

  async function exportAs(format: "svg" | "png"): Promise<void> {
    const chart = svg();
    if (!chart) return;
    const image = chartImage(chart, caption());
    if (format === "svg") {
      save({ name: fileName(name, format), type: "image/svg+xml", text: image.svg });
      return;
    }
    try {
      const png = await toPng(image);
      download(fileName(name, format), png.blob);
      if (maybeSandboxed()) setShownPng(png.dataUrl);
    } catch {
      setProblem("This page’s security policy does not let a PNG be drawn. Export the SVG.");
    }
  }

  return (
    <div class="chart-export">
      {(["svg", "png"] as const).map((format) => (
        <button
          key={format}
          type="button"
          class="button"
          aria-label={`Export as ${format.toUpperCase()}: ${name}`}
          onClick={() => void exportAs(format)}
        >
          {format.toUpperCase()}
        </button>
      ))}
      {problem && (
        <span class="note" role="alert">
          {problem}
        </span>
      )}
      {fallback}
      {shownPng && (
        <Dialog title="If no download started" onClose={() => setShownPng(undefined)}>
          <p class="note">This page may block downloads. Right-click the image to copy it.</p>
          <img src={shownPng} alt={name} />
        </Dialog>
      )}
    </div>
  );
}
