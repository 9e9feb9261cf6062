// Records the whole run as it plays, with its caption and legend and without the controls.
import { byId, download } from "./dom.js";
import type { Screen } from "./screen.js";
import { showTask } from "./toast.js";

// Older Safari records only MP4.
const formats = ["video/webm;codecs=vp8", "video/webm", "video/mp4"];
const lastFrameTime = 700; // ms

export async function recordVideo(screen: Screen): Promise<void> {
  const { core, canvas } = screen;
  const mimeType = formats.find((format) => window.MediaRecorder?.isTypeSupported(format));
  if (!mimeType) {
    screen.attempt(() => core.setNotice(core.text("error.no_video")));
    return;
  }
  const before = core.save();
  const task = showTask(core, "export.recording", () => screen.wake());
  const rest = [byId("bar"), byId("main")];
  for (const part of rest) part.inert = true;
  core.setCaptioned(true);
  core.set("view.loop", "false");
  core.pause();
  core.scrub(0);
  await screen.until(({ exact }) => exact || task.cancelled);

  const stream = canvas.captureStream(30);
  const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: 8e6 });
  const pieces: Blob[] = [];
  recorder.ondataavailable = ({ data }) => pieces.push(data);
  const stopped = new Promise((resolve) => recorder.addEventListener("stop", resolve));
  recorder.start();
  core.play();
  await screen.until(({ playing, exact }) => (!playing && exact) || task.cancelled);
  const held = performance.now() + lastFrameTime;
  while (performance.now() < held && !task.cancelled) await screen.until(() => true);
  recorder.stop();
  await stopped;
  for (const track of stream.getTracks()) track.stop();

  task.end();
  for (const part of rest) part.inert = false;
  core.setCaptioned(false);
  screen.attempt(() => core.restore(before));
  if (task.cancelled) return;
  const [type = ""] = mimeType.split(";");
  download(core.exportName(type.replace("video/", ".")), new Blob(pieces, { type }));
}
