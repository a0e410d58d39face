package nerode.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Names the kinds of file that are not read, by their first bytes. */
public final class FileTypes {
  private record Signature(int offset, String bytes, String description) {}

  private static final String ZIP = "PK\3\4";
  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(0, "%PDF-", "a PDF"),
          new Signature(0, "\u0089PNG", "a picture (PNG)"),
          new Signature(0, "\u00FF\u00D8\u00FF", "a photo (JPEG)"),
          new Signature(0, "GIF8", "a picture (GIF)"),
          new Signature(0, "II*\0\b", "a picture (TIFF)"),
          new Signature(0, "MM\0*", "a picture (TIFF)"),
          new Signature(8, "WEBPVP8", "a picture (WebP)"),
          new Signature(4, "ftyp", "a photo or video (HEIC or MP4)"),
          new Signature(0, "\u00D0\u00CF\u0011\u00E0", "an old Word or Excel file (.doc or .xls)"),
          new Signature(0, "Rar!", "a RAR archive"),
          new Signature(0, "7z\u00BC\u00AF", "a 7-Zip archive"),
          new Signature(0, "\u001F\u008B", "a gzip archive"),
          new Signature(257, "ustar", "a tar archive"),
          new Signature(0, "\u00AC\u00ED\0", "a file of JFLAP 3 or older"));

  private FileTypes() {}

  /** What the bytes are, as in "a PDF"; empty if they may be text. */
  public static Optional<String> describe(byte[] bytes) {
    if (startsWith(bytes, 0, ZIP)) {
      return Optional.of(officeDocument(bytes).orElse("a zip archive"));
    }
    for (Signature signature : SIGNATURES) {
      if (startsWith(bytes, signature.offset(), signature.bytes())) {
        return Optional.of(signature.description());
      }
    }
    return Optional.empty();
  }

  /** Whether this is a zip of files, as opposed to a document that is stored as one. */
  public static boolean isZip(byte[] bytes) {
    return (startsWith(bytes, 0, ZIP) && officeDocument(bytes).isEmpty())
        || startsWith(bytes, 0, "PK\5\6");
  }

  private static Optional<String> officeDocument(byte[] zip) {
    if (startsWith(zip, 30, "mimetype")) {
      return Optional.of("an OpenDocument file other than text");
    }
    // A zip that merely holds a document has that document's own name first.
    if (Stream.of("[Content_Types].xml", "_rels/", "docProps/", "word/", "xl/")
        .noneMatch(name -> startsWith(zip, 30, name))) {
      return Optional.empty();
    }
    String names = new String(zip, StandardCharsets.ISO_8859_1);
    return Optional.of(
        names.contains("word/")
            ? "a damaged Word file"
            : names.contains("xl/") ? "an Excel workbook" : "an Office file");
  }

  public static boolean startsWith(byte[] bytes, int offset, String prefix) {
    boolean same = bytes.length >= offset + prefix.length();
    for (int i = 0; same && i < prefix.length(); i++) {
      same = (bytes[offset + i] & 0xFF) == prefix.charAt(i);
    }
    return same;
  }
}
