// Zips, through JSZip. A file's bytes are a string with one character for each, which is how the grader takes them.

/** @typedef {{name: string, bytes: string}} Opened */

/** As in the Java class Limits. */
const [MOST_BYTES, MOST_FILES, ZIP_NESTING] = [32 << 20, 1000, 3];

const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/.]|Thumbs\.db$|desktop\.ini$|~\$)/i;

/** @param {Uint8Array} bytes */
export function byteString(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

/** Stops as soon as it is past the limit, whatever size the zip states. @param {ZipEntry} entry @param {number} most @returns {Promise<string>} */
function inflate(entry, most) {
  return new Promise((resolve, reject) => {
    let bytes = "";
    const stream = entry.internalStream("binarystring");
    stream.on("data", (chunk) => {
      bytes += chunk;
      if (bytes.length <= most) return;
      stream.pause();
      reject(new Error("too large"));
    });
    stream
      .on("error", reject)
      .on("end", () => resolve(bytes))
      .resume();
  });
}

/** A file itself or, if it is a zip and no document, the files in it. It throws if a zip is damaged or too large. @param {Opened} file @returns {Promise<Opened[]>} */
export async function unpacked(file, depth = 0, used = { bytes: 0, files: 0 }) {
  if (!file.bytes.startsWith("PK") || !"\x03\x05".includes(file.bytes[2]) || depth >= ZIP_NESTING) return [file];
  const { files } = await JSZip.loadAsync(file.bytes);
  if ("[Content_Types].xml" in files || "mimetype" in files) return [file];
  const found = [];
  for (const entry of Object.values(files).filter(({ dir, name }) => !dir && !CLUTTER.test(name))) {
    if (++used.files > MOST_FILES) throw new Error("too many files");
    const bytes = await inflate(entry, MOST_BYTES - used.bytes);
    used.bytes += bytes.length;
    found.push(
      ...(await unpacked(
        { name: `${file.name}/${entry.name.replaceAll("\\", "/").normalize()}`, bytes },
        depth + 1,
        used,
      )),
    );
  }
  return found;
}

/** @param {{name: string, content: string, base64: boolean}[]} files */
export function zipped(files) {
  const zip = new JSZip();
  for (const { name, content, base64 } of files) zip.file(name, content, { base64 });
  return zip.generateAsync({ type: "blob", compression: "DEFLATE" });
}
