import { OfficeWorkbook } from "./workbook/office-workbook";
import { applyTheme } from "./app/theme";
import { mountOutsideExcel, mountPane } from "./app/app";

/** `addin` is in office.js but not in its types. */
interface ReadyInfo {
  readonly host: Office.HostType | null;
  readonly addin?: { readonly visibilityMode?: string } | null;
}

/** Some hosts have no theme, and none announces a change, so this runs at each redraw. */
function followTheme(): void {
  let background: string | undefined;
  try {
    background = Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    // The system's theme will do.
  }
  applyTheme(document.documentElement, background);
}

async function start(): Promise<void> {
  // Not a callback: on the web and Mac, an exception in one leaves every function unanswered.
  const info: ReadyInfo = typeof Office === "undefined" ? { host: null } : await Office.onReady();
  followTheme();
  if (!info.host || info.host !== Office.HostType.Excel) return mountOutsideExcel(document.body);
  const isShown = info.addin?.visibilityMode !== "Hidden";
  mountPane(document.body, new OfficeWorkbook(isShown), followTheme);
}

start().catch((error: unknown) => {
  const notice = Object.assign(document.createElement("main"), { className: "plain" });
  notice.textContent = `The pane could not start, but FLEET formulas still work. ${String(error)}`;
  document.body.append(notice);
});
