package nerode.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.text.Text;
import org.junit.jupiter.api.Test;

class DocumentsTest {
  private static String text(String... namesAndContents) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndContents.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndContents[i]));
        zip.write(namesAndContents[i + 1].getBytes(UTF_8));
      }
    }
    return Documents.text(bytes.toByteArray()).strip();
  }

  @Test
  void wordKeepsSuperscriptsEquationsNumbersAndTables() throws Exception {
    String numbering =
        """
        <w:abstractNum w:abstractNumId="4"><w:lvl w:ilvl="0"><w:numFmt w:val="decimal"/></w:lvl></w:abstractNum>
        <w:num w:numId="1"><w:abstractNumId w:val="4"/></w:num>
        """;
    String document =
        """
        <w:p><w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr></w:pPr><w:r><w:t>a</w:t></w:r>
        <w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>+</w:t></w:r><w:r><w:rPr><w:strike/></w:rPr><w:t>b</w:t></w:r>
        <w:r><w:sym w:font="Symbol" w:char="F065"/></w:r></w:p>
        <w:p><m:oMath><m:sSup><m:e><m:d><m:dPr></m:dPr><m:e><m:r><m:t>a</m:t></m:r></m:e><m:e><m:r><m:t>b</m:t></m:r></m:e></m:d></m:e>
        <m:sup><m:r><m:t>*</m:t></m:r></m:sup></m:sSup></m:oMath></w:p>
        <w:tbl><w:tr><w:tc><w:p/></w:tc><w:tc><w:p><w:r><w:t>x &amp; y</w:t></w:r></w:p></w:tc></w:tr></w:tbl>
        """;
    assertThat(text("word/numbering.xml", numbering, "word/document.xml", document))
        .isEqualTo("1. a^{+}ε\n(a|b)^{*}\n\tx & y");
  }

  @Test
  void openDocumentKeepsSuperscriptsAndLeavesATraceOfPictures() throws Exception {
    String content =
        """
        <style:style style:name="T1"><style:text-properties style:text-position="super 58%"/></style:style>
        <text:p>a<text:span text:style-name="T1">2</text:span><text:s text:c="2"/>b</text:p><draw:frame><text:p>x</text:p></draw:frame>
        """;
    assertThat(text("mimetype", "application/vnd.oasis.opendocument.text", "content.xml", content))
        .isEqualTo("a^{2}  b\n\n" + Text.PICTURE);
  }

  @Test
  void aDocumentThatUnpacksWithoutEndIsTooLarge() {
    assertThatThrownBy(() -> text("word/document.xml", " ".repeat(Limits.STUDENT_BYTES + 1)))
        .isInstanceOf(TooLargeException.class);
  }
}
