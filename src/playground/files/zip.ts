import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { FILE_LIMITS, tooLarge } from "./protocol";

export const SHEET_PART = /^xl\/worksheets\/[^/]+$/;
export const STYLES_PART = "xl/styles.xml";

/** Small enough that one piece cannot unzip to much more than 16 MB. */
const PIECE = 16_384;

/** A zip file's parts. Throws if they come to too much, whatever its index claims. */
export function unzipParts(
  bytes: Uint8Array,
  onProgress: (share: number) => void,
): Record<string, Uint8Array> {
  const check = (size: number): void => {
    if (size > FILE_LIMITS.unzippedBytes)
      throw tooLarge("Unzipped, it is", FILE_LIMITS.unzippedBytes, "MB");
  };
  let [claimed, found] = [0, 0];
  unzipSync(bytes, {
    filter({ originalSize }) {
      check((claimed += originalSize));
      return false;
    },
  });

  const unzip = new Unzip((part) => {
    part.ondata = (error, data) => {
      if (error) throw error;
      found += data.length;
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE) {
    unzip.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    check(found);
    if (at % (32 * PIECE) === 0) onProgress(at / bytes.length);
  }
  return unzipSync(bytes);
}
