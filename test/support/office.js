const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { eventually, ROOT, useBrowser, watchPage } = require("./browser");

const OFFICE_JS = path.join(ROOT, "node_modules/@microsoft/office-js/dist");
const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/**
 * Returns `open(workbook)`, which loads the production taskpane.html under Microsoft's office.js,
 * served from its npm package in place of the CDN. Every test also checks that the page stayed clean.
 */
function useOffice() {
  const opened = [];
  afterEach(async () => {
    for (const { page, seen } of opened.splice(0)) {
      expect(await page.evaluate(() => window.host.faults)).toEqual([]);
      expect(seen.errors).toEqual([]);
      expect(seen.foreignRequests.filter((url) => !url.startsWith(CDN))).toEqual([]);
    }
  });
  const shared = useBrowser();

  return async function open(workbook, options = {}) {
    const context = await shared.browser.newContext({
      viewport: { width: 320, height: 700 },
      locale: "en-US",
      ...options,
    });
    const page = await context.newPage();
    opened.push({ page, seen: watchPage(page, shared.server.url) });
    await page.route(`${CDN}**`, (route) => {
      const file = path.join(OFFICE_JS, route.request().url().slice(CDN.length));
      return existsSync(file) ? route.fulfill({ path: file }) : route.abort();
    });
    const host = readFileSync(path.join(__dirname, "stand-in-host.js"), "utf8");
    await page.addInitScript(`window.hostConfig = ${JSON.stringify(workbook)};\n${host}`);
    await page.goto(`${shared.server.url}taskpane.html`);
    await page.locator("header").waitFor();

    const text = async () => (await page.locator("body").innerText()).replace(/\s+/g, " ");
    return {
      page,
      text,
      shows: (expected) => eventually(async () => expect(await text()).toMatch(expected)),
      click: (name) => page.getByRole("button", { name, exact: true }).first().click(),
      /** Calls one of the host's methods. */
      host: (method, ...args) =>
        page.evaluate(([method, args]) => window.host[method](...args), [method, args]),
      setHost: (state) => page.evaluate((state) => void Object.assign(window.host, state), state),
    };
  };
}

module.exports = { useOffice };
