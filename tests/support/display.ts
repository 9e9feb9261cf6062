// Programs in a real window, under Xvfb.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { PNG } from "pngjs";

export class Display {
  private readonly started: ChildProcess[] = [];
  private name = "";

  async open(): Promise<this> {
    const server = spawn("Xvfb", [
      "-displayfd",
      "1",
      "-noreset",
      "-nolisten",
      "tcp",
      "-screen",
      "0",
      "1280x760x24",
    ]);
    this.started.push(server);
    this.name = `:${String(await once(server.stdout, "data")).trim()}`;
    return this;
  }

  start(program: string, words: string[], variables: Record<string, string> = {}): ChildProcess {
    const child = spawn(program, words, {
      env: { ...process.env, DISPLAY: this.name, LANG: "C", ...variables },
      stdio: "ignore",
    });
    this.started.unshift(child);
    return child;
  }

  /** Takes xdotool's commands. */
  act(commands: string): void {
    execFileSync("xdotool", commands.split(" "), { env: { ...process.env, DISPLAY: this.name } });
  }

  screenshot(): Buffer {
    return execFileSync("import", ["-display", this.name, "-window", "root", "png24:-"], {
      maxBuffer: 1 << 26,
    });
  }

  /** The radius in pixels of a disc with the area of the ionised gas. The amber of the controls has less blue. */
  bubbleRadius(): number {
    const { data } = PNG.sync.read(this.screenshot());
    let count = 0;
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue] = [data[at], data[at + 1], data[at + 2]];
      if (red > 150 && red > green && red > blue + 20 && blue > 90) count++;
    }
    return Math.sqrt(count / Math.PI);
  }

  close(): void {
    for (const child of this.started) child.kill();
  }
}
