// A worker's whole script.
import { type Message, perform } from "./asking/tasks.ts";

addEventListener("message", ({ data }: MessageEvent<Message>) => perform(data, (reply) => postMessage(reply)));
