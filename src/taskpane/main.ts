import { OfficeWorkbook } from "./office-workbook";
import { applyTheme } from "./theme";
import { mountOutsideExcel, mountPane } from "./views/app";

const root = document.documentElement;

if (typeof Office === "undefined") {
  applyTheme(root);
  mountOutsideExcel(document.body);
} else {
  void Office.onReady(({ host }) => {
    // Some hosts have no theme, and none announces a change, so look again at each redraw.
    const followTheme = (): void =>
      applyTheme(root, Office.context.officeTheme?.bodyBackgroundColor);
    followTheme();
    if (host === Office.HostType.Excel) mountPane(document.body, new OfficeWorkbook(), followTheme);
    else mountOutsideExcel(document.body);
  });
}
