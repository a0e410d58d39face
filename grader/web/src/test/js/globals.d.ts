// What the page's other scripts define: the compiled class SelfCheck, and JSZip.
declare function drawSketch(flat: string[], symbols: number, marked: string, word: string, step: number): string[];
declare function writeSketch(flat: string[], format: string): string;
declare function tidySketch(flat: string[]): string[];
declare function previewField(symbols: string[], text: string, count: boolean): string;

interface ZipStream {
  on(event: "data" | "error" | "end", listener: (chunk: string) => void): ZipStream;
  pause(): void;
  resume(): void;
}

interface ZipEntry {
  name: string;
  dir: boolean;
  internalStream(type: "binarystring"): ZipStream;
}

declare class JSZip {
  static loadAsync(bytes: string): Promise<{ files: Record<string, ZipEntry> }>;
  file(name: string, content: string, options: { base64: boolean }): void;
  generateAsync(options: { type: "blob"; compression: "DEFLATE" }): Promise<Blob>;
}
