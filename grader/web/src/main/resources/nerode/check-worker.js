
// Runs in the worker, after the compiled grader. A worker has no DOMParser, so a call that meets new
// XML is answered with that text instead; the page parses it and asks again.
let parsedTexts, unparsedTexts;

function parsedXml(text) {
  if (!parsedTexts.has(text)) unparsedTexts.push(text);
  return parsedTexts.get(text) ?? ["0"];
}

self.onmessage = ({ data: { name, args, xml } }) => {
  parsedTexts = xml;
  unparsedTexts = [];
  try {
    const value = { loadPack, checkAnswer, tryWord, sortFiles }[name](...args);
    self.postMessage({ value: value && [...value], unparsed: unparsedTexts });
  } catch (error) {
    self.postMessage({ error: String(error) });
  }
};
