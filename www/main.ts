// Loads the solver, then starts the page.
import wasmFile from "../target/bindings/lab_bg.wasm";
import { design_plan, grid_search, instantiate, messageOf, optimize, simulate, solve, sweep } from "./engine.ts";
import { shareWithWorkers } from "./jobs.ts";
import { startApp } from "./shell/app.ts";

async function loadSolver(): Promise<void> {
  const response = await fetch(new URL(wasmFile, import.meta.url));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Not streamed, since that fails on hosts that send the wrong media type.
  const module = await WebAssembly.compile(await response.arrayBuffer());
  await instantiate({ module_or_path: module });
  shareWithWorkers(module);
}

async function start(): Promise<void> {
  // A canvas does not repaint when its font arrives.
  const font = document.fonts.load("1em 'Lab Sans'").catch(() => []);
  try {
    await loadSolver();
  } catch (error) {
    const message = document.getElementById("loading-message");
    message?.setAttribute("role", "alert");
    message?.replaceChildren(
      `The solver, a WebAssembly module, could not be loaded (${messageOf(error)}). ` +
        "Reload the page, or use a current browser with WebAssembly switched on. Your link is unchanged.",
    );
    return;
  }
  await font;
  document.getElementById("loading")?.remove();
  startApp();
  Object.assign(window, { rsqip: { solve, grid_search, optimize, sweep, design_plan, simulate } });
}

void start();
