import { spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { HAS_DESKTOP_EXCEL, readAddressed, USER_FOLDER } from "./site";

/** Run on demand, because it is hundreds of megabytes and has a native module. */
const SIDELOADER = "office-addin-debugging@7.0.0";

export function uploadSteps(baseUrl: string): string {
  return [
    "To load the add-in in Excel on the web:",
    `  1. Open ${baseUrl}manifest.xml in your browser, accept the certificate if asked, and save the file.`,
    "  2. In a workbook, choose Home > Add-ins > More Settings > Upload My Add-in.",
    "  3. Upload the file, and keep this command running.",
  ].join("\n");
}

/** Registers the add-in with desktop Excel and opens a workbook. Returns whether that worked. */
export async function sideload(baseUrl: string): Promise<boolean> {
  if (!HAS_DESKTOP_EXCEL) return false;
  // Windows remembers the manifest's path, so it cannot live in a temporary folder.
  mkdirSync(USER_FOLDER, { recursive: true });
  const manifest = join(USER_FOLDER, "manifest.xml");
  writeFileSync(manifest, readAddressed("manifest.xml", baseUrl));

  const command = `npx --yes ${SIDELOADER} start "${manifest}" desktop --app excel --no-debug`;
  return new Promise((resolve) => {
    spawn(command, { cwd: USER_FOLDER, shell: true, stdio: "inherit" })
      .once("error", () => resolve(false))
      .once("exit", (code) => resolve(code === 0));
  });
}
