import { type BrandVariants, createDarkTheme, createLightTheme } from "@fluentui/tokens";

/** A green ramp around Excel's own. */
const BRAND: BrandVariants = {
  10: "#03160b",
  20: "#052912",
  30: "#073b1d",
  40: "#094624",
  50: "#0a5325",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#218d51",
  100: "#37a660",
  110: "#55b17e",
  120: "#60bd82",
  130: "#86cca5",
  140: "#a0d8b9",
  150: "#caead8",
  160: "#e9f5ee",
};

/** Sets Fluent's design tokens as CSS variables. Follows the system unless told Office's colour. */
export function applyTheme(root: HTMLElement, officeBackground?: string): void {
  const dark = isDark(officeBackground) ?? matchMedia("(prefers-color-scheme: dark)").matches;
  const scheme = dark ? "dark" : "light";
  if (root.dataset.theme === scheme) return;
  root.dataset.theme = scheme;
  const theme = dark ? createDarkTheme(BRAND) : createLightTheme(BRAND);
  for (const [token, value] of Object.entries(theme))
    root.style.setProperty(`--${token}`, String(value));
}

function isDark(colour = ""): boolean | undefined {
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(colour)?.slice(1);
  return channels && channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}
