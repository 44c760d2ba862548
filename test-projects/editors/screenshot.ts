// Takes the README's screenshot, of the demo project in VS Code.
import * as path from "node:path";
import { Workbench } from "./workbench";
import { CHECKOUT, Workspace } from "./workspace";

const FIRST_LINE = 14;
const PANEL_HEIGHT = 132;
const SETTINGS = {
  "workbench.colorTheme": "Default Dark Modern",
  "editor.fontFamily": "DejaVu Sans Mono",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.lightbulb.enabled": "off",
  "editor.occurrencesHighlight": "off",
  "editor.selectionHighlight": false,
  "breadcrumbs.enabled": false,
  "workbench.activityBar.location": "hidden",
  "window.commandCenter": false,
  "workbench.layoutControl.enabled": false,
};

const workspace = new Workspace("gallery");
const code = await Workbench.open(workspace, "Album.java", SETTINGS, {
  viewport: { width: 900, height: 632 },
  deviceScaleFactor: 2,
});
try {
  await code.lens("proved").waitFor();
  await code.page.keyboard.press("Control+b");
  await code.command("View: Focus Problems");
  await code.problem("Fails for averageRating").waitFor();
  await code.resizePanel(PANEL_HEIGHT);
  await code.click("|public static String caption");
  const lineAbove = code.page.locator(".line-numbers").getByText(`${FIRST_LINE - 1}`);
  while (await lineAbove.isVisible()) {
    await code.page.keyboard.press("Control+ArrowDown", { delay: 500 });
  }
  await code.line("from ≤ i < to").waitFor();
  const hover = await code.hover("int |find(");
  await hover.filter({ hasText: "returns" }).waitFor();
  await code.page.screenshot({ path: path.join(CHECKOUT, "docs/screenshot.png") });
} finally {
  await code.close();
  workspace.remove();
}
