import { CedarGateError, messageOf } from '@cedar-gate/engine';
import { decodeSource, MAX_FILE_BYTES, type FileSource } from '@cedar-gate/files';

const TIMEOUT_MS = 30_000;

export async function download(url: URL): Promise<FileSource> {
  const name = url.origin + url.pathname;
  const chunks: Uint8Array[] = [];
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!response.ok) {
      await response.body?.cancel();
      throw new Error(`the server answered ${response.status}`);
    }
    let size = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_FILE_BYTES) break;
    }
  } catch (cause) {
    const reason = messageOf((cause as Error).cause ?? cause);
    throw new CedarGateError('unavailable', `Cannot fetch ${name}: ${reason}.`, { cause });
  }
  return decodeSource(Buffer.concat(chunks), name);
}
