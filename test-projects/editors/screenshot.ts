// Takes the README's screenshot, of the demo project in VS Code.
import * as path from "node:path";
import { Workbench } from "./workbench";
import { CHECKOUT, Workspace } from "./workspace";

const SETTINGS = {
  "workbench.colorTheme": "Default Dark Modern",
  "editor.fontFamily": "DejaVu Sans Mono",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "breadcrumbs.enabled": false,
};

const workspace = new Workspace("gallery");
const code = await Workbench.open(workspace, "Histogram.java", SETTINGS, {
  viewport: { width: 1100, height: 900 },
  deviceScaleFactor: 2,
});
try {
  await code.warning.waitFor();
  await code.page.screenshot({ path: path.join(CHECKOUT, "docs/screenshot.png") });
} finally {
  await code.close();
  workspace.remove();
}
