/** std's files as they were written, with their comments. The engine's packs have them stripped. */

/** Its `path` is under std's folder, or an overlay's. After a failure it can be called again. */
export function stdTextReader(site: string): (path: string) => Promise<string> {
  const texts = new Map<string, Promise<string>>();

  async function download(path: string): Promise<string> {
    // As JSON, so that a network's login page can't pass for Zig.
    const text: unknown = await (await fetch(`${site}std/source/${path}.json`)).json();
    if (typeof text !== 'string') throw new Error(`std/${path} is not on this site`);
    return text;
  }

  return (path) => {
    let text = texts.get(path);
    if (!text) {
      texts.set(path, (text = download(path)));
      text.catch(() => texts.delete(path));
    }
    return text;
  };
}
