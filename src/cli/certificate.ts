import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync, rmSync } from "node:fs";
import type { ServerOptions } from "node:https";
import { join } from "node:path";
import { generateCertificates, getHttpsServerOptions } from "office-addin-dev-certs";
import { HAS_DESKTOP_EXCEL, USER_FOLDER } from "./site";

/**
 * A development certificate for localhost. Desktop Excel needs the system to trust it, which asks
 * for consent. Elsewhere the browser decides, so the system is left alone.
 */
export async function certificate(): Promise<ServerOptions> {
  if (HAS_DESKTOP_EXCEL) return getHttpsServerOptions();
  const [authority, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((file) =>
    join(USER_FOLDER, file),
  );
  const valid =
    existsSync(key) &&
    existsSync(cert) &&
    Date.parse(new X509Certificate(readFileSync(cert)).validTo) > Date.now();
  if (!valid) {
    // The generator keeps the old files while the authority's is there.
    rmSync(authority, { force: true });
    await generateCertificates(authority, cert, key);
  }
  return { cert: readFileSync(cert), key: readFileSync(key) };
}
