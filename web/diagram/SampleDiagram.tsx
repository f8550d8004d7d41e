import type { Answer } from "../api";
import { NoChart } from "../charts/ChartFrame";
import { useOutcome } from "../context/asking";
import { usePage } from "../context/page";
import { stateText } from "../format/words";
import { caseWithAssumptions, type PageState } from "../state";
import { DiagramPlot } from "./DiagramPlot";
import { tracesOf } from "./traces";

interface Props {
  answer: Answer;
  shape?: PageState["shape"];
}

function Drawing({ answer, shape }: Props) {
  const { unit } = usePage().state;
  const sample = answer.as_it_stands;
  if (!sample?.diagram) return <NoChart>This gas holds no fuel, so it has no diagram.</NoChart>;
  const sources = answer.components.flatMap(({ name, lfl, ufl }) =>
    [lfl, ufl].flatMap((limit) => (limit ? `${name}: ${limit.source}` : [])),
  );
  return (
    <DiagramPlot
      title={`This gas on its flammability diagram, ${stateText(answer.conditions, unit)}`}
      diagram={sample.diagram}
      fuel="Combustibles"
      shape={shape}
      traces={[
        ...tracesOf(sample.diagram, sample.loc_display),
        { label: "Mixing with air", tone: 4, mark: "dotted", points: sample.leak_path ?? [] },
        {
          label: "Burns on the way",
          tone: "danger",
          mark: "bold",
          points: sample.burning_path ?? [],
        },
      ]}
      tracks={[{ label: "This gas", tone: "ink", points: [sample.point], radius: 6 }]}
      sources={sources}
    />
  );
}

function Asking({ shape }: Omit<Props, "answer">) {
  const { api, state } = usePage();
  const { answer } = useOutcome(api, { ...caseWithAssumptions(state), sections: ["diagram"] });
  return answer ? <Drawing answer={answer} shape={shape} /> : null;
}

/** Combustibles, oxygen and inerts, with the user's own gas as the point. */
export function SampleDiagram({ answer, shape }: Props) {
  // That a gas holds oxygen is known only from the answer, which may lack the diagram.
  return answer.inerting ? <Drawing answer={answer} shape={shape} /> : <Asking shape={shape} />;
}
