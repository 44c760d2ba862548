import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";

export const CHECKOUT = path.resolve(import.meta.dirname, "../..");

/** A temporary home folder, holding a copy of the demo project under a name with a space. */
export class Workspace {
  readonly home = fs.mkdtempSync(path.join(os.tmpdir(), "zonelens-editor-"));
  readonly project: string;

  constructor(name = "photo gallery") {
    this.project = path.join(this.home, name);
    fs.cpSync(path.join(CHECKOUT, "test-projects/demo"), this.project, { recursive: true });
  }

  source(name: string): string {
    return path.join(this.project, "src/gallery", name);
  }

  remove(): void {
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
