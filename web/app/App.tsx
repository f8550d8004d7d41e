import { useMemo, useRef, useState } from "preact/hooks";

import type { Flamlim } from "../api";
import { Stage } from "../classroom/Stage";
import { isStaged, requestFor, useOutcome } from "../context/asking";
import { Guard } from "../context/Guard";
import { Memory, PageContext, usePage } from "../context/page";
import { DISCLAIMER } from "../result/AnswerCard";
import {
  changed,
  dropsOwnData,
  startOf,
  toFragment,
  withUncodedAssumptions,
  type PageState,
} from "../state";
import { Compact } from "./Compact";
import { PLACE_NAMES, placeOf, PLACES, type Place } from "./places";
import { useFullScreen, usePrefersDark } from "./screen";
import { Toolbar } from "./Toolbar";

export interface AppProps {
  api: Flamlim;
  state: PageState;
  /** `hadAnswer` is of the state before the change. A lesson counts as an answer. */
  onChange: (state: PageState, hadAnswer: boolean) => void;
  /** A message from the host, such as a damaged link. */
  notice?: string | undefined;
  /** The address of the page without its fragment, where the host has one. */
  pageUrl?: string | undefined;
  /** Inside another document, which has its own landmarks and first heading. */
  embedded?: boolean;
  framed?: boolean;
}

function Content() {
  const { state, answer } = usePage();
  const current = isStaged(state) ? undefined : placeOf(state);
  const [visited] = useState(() => new Set<Place>());
  if (state.view !== "full") return <Compact />;
  if (current) visited.add(current);
  return (
    <>
      {!current && <Stage answer={answer} />}
      {PLACE_NAMES.map((place) => {
        const { View, staysMounted } = PLACES[place];
        if (place !== current && !(staysMounted && visited.has(place))) return null;
        return (
          <div key={place} hidden={place !== current}>
            <View />
          </div>
        );
      })}
    </>
  );
}

function Credit() {
  const { api, state, pageUrl } = usePage();
  const name = `flamlim ${api.version}`;
  if (state.view === "full" || !pageUrl) return <span>{name}</span>;
  const tab = state.view === "diagram" ? "inerting" : "charts";
  const fragment = toFragment({ ...state, view: "full", locked: false, tab });
  return (
    <a href={`${pageUrl}#${fragment}`} target="_blank" rel="noopener">
      Open in {name}
    </a>
  );
}

export function App(props: AppProps) {
  const { api, state, onChange, notice, pageUrl, framed, embedded = false } = props;
  const root = useRef<HTMLDivElement>(null);
  const [memory] = useState(() => new Map<string, unknown>());
  const [setAside, putAside] = useState<PageState>();
  const { answer: calculated, problem } = useOutcome(api, requestFor(state));
  const answer = useMemo(
    () => withUncodedAssumptions(calculated, state.assumed),
    [calculated, state.assumed],
  );

  // Two changes may come before the next drawing, and the second must build on the first.
  const latest = useRef(state);
  latest.current = state;
  function update(change: Partial<PageState>): void {
    if (dropsOwnData(latest.current, change)) putAside(latest.current);
    latest.current = changed(latest.current, change);
    onChange(latest.current, answer !== undefined || state.lesson !== "");
  }

  const preview = (shown: PageState) => (
    <App api={api} state={shown} onChange={() => undefined} pageUrl={pageUrl} embedded framed />
  );

  const mayStore = !embedded && !framed;
  const prefersDark = usePrefersDark();
  const dark = state.theme === "auto" ? prefersDark : state.theme === "dark";
  const full = state.view === "full";
  const setFullScreen = useFullScreen(root, () => update({ present: false, conceal: false }));
  function present(wanted: boolean) {
    setFullScreen(wanted);
    const { theme, unit } = state;
    const startsLesson = wanted && state.tab === "lessons" && !state.lesson;
    const lesson = startsLesson ? { ...startOf("limits"), theme, unit } : {};
    update({ ...lesson, present: wanted, conceal: false });
  }

  const [Header, Title, Main, Footer] = embedded
    ? (["div", "p", "div", "div"] as const)
    : (["header", "h1", "main", "footer"] as const);
  return (
    <PageContext.Provider
      value={{ api, state, update, answer, problem, setAside, framed, mayStore, pageUrl }}
    >
      <Memory.Provider value={memory}>
        <div
          ref={root}
          class="flamlim"
          data-theme={dark ? "dark" : "light"}
          data-view={state.view}
          onKeyDown={(event) => {
            if (event.key === "Escape" && state.present) present(false);
          }}
        >
          <div class={full && state.present ? "shell presenting" : "shell"}>
            <Header class={full ? "masthead" : "unseen"}>
              <div class="brand">
                <Title>flamlim</Title>
                <span>Flammability limits</span>
              </div>
              {full && <Toolbar preview={preview} dark={dark} onPresent={present} />}
            </Header>
            <Main class="stack">
              {notice && (
                <p class="problem notice" role="alert">
                  {notice}
                </p>
              )}
              <Guard>
                <Content />
              </Guard>
            </Main>
            <Footer class="colophon">
              <span>{DISCLAIMER}</span> <Credit />
            </Footer>
          </div>
        </div>
      </Memory.Provider>
    </PageContext.Provider>
  );
}
