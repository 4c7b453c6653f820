// A download from the server: lines of JSON with its progress, and then one with its answer.

/** @import {Query, Server} from "../shared/server.js" */
/** @typedef {{stage: string, done: number, total: number}} Step */

/** @param {ReadableStream<any>} body */
async function* lines(body) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let begun = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const [rest, ...others] = piece.value.split("\n");
    const found = [begun + rest, ...others];
    begun = found.pop() ?? "";
    yield* found;
  }
  if (begun) yield begun;
}

/**
 * Resolves to the answer, or to null if `signal` ended it. The server stops its work when the request ends.
 * @param {Server} server @param {string} action @param {unknown} input @param {Query} query
 * @param {(step: Step) => void} onStep @param {AbortSignal} signal
 * @returns {Promise<any>}
 */
export async function askWithProgress(server, action, input, query, onStep, signal) {
  try {
    const { body } = await server.post(action, input, { ...query, progress: "stages" }, signal);
    for await (const line of body ? lines(body) : []) {
      const event = JSON.parse(line);
      if (signal.aborted) break;
      if (!event.stage) return event;
      onStep(event);
    }
  } catch {
    // It was cancelled, or the server is lost.
  }
  return signal.aborted ? null : server.failure();
}

/** @param {string} base64 */
export function decoded(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
