// Does the work that would outlast a frame.
import { type BatchResult, instantiate, messageOf, type PartResult, page_batch, page_part } from "./engine.ts";

export interface Tasks {
  part: { input: { name: string; link: string }; output: PartResult };
  batch: { input: { bytes: Uint8Array; codePage: string }; output: BatchResult };
}
export type Request = { [Task in keyof Tasks]: { task: Task; input: Tasks[Task]["input"] } }[keyof Tasks];
export type Reply<Output> = { progress: number } | { output: Output } | { failure: string };

const reply = (message: Reply<Tasks[keyof Tasks]["output"]>): void => postMessage(message);
const tell = (progress: number): void => reply({ progress });

addEventListener("message", async ({ data }: MessageEvent<Request & { module: WebAssembly.Module }>) => {
  try {
    await instantiate({ module_or_path: data.module });
    if (data.task === "part") reply({ output: page_part(data.input.name, data.input.link, tell) });
    else reply({ output: page_batch(data.input.bytes, data.input.codePage, tell) });
  } catch (error) {
    reply({ failure: messageOf(error) });
  }
});
