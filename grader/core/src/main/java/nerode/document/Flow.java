package nerode.document;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.List;
import nerode.automata.Limits;
import nerode.text.Text;

/** The text of a document while it is collected. */
final class Flow {
  private final StringBuilder out = new StringBuilder();
  private final List<String> cells = new ArrayList<>();
  private int cellStart = -1;
  private boolean raised;

  void text(String text, boolean superscript) {
    if (superscript != raised && !(superscript && text.isBlank())) {
      out.append(superscript ? "^{" : "}");
      raised = superscript;
    }
    out.append(text);
    Limits.check(out.length(), Limits.FILE_BYTES, "characters");
  }

  void text(String text) {
    text(text, false);
  }

  /** A picture may hold the answer, so it leaves a trace. */
  void picture() {
    endLine();
    text(Text.PICTURE);
    endLine();
  }

  void endLine() {
    out.append(raised ? "}\n" : "\n");
    raised = false;
  }

  void beginCell() {
    endCell();
    cellStart = out.length();
  }

  void endCell() {
    if (cellStart >= 0) {
      endLine();
      cells.add(out.substring(cellStart).strip());
      out.setLength(cellStart);
    }
    cellStart = -1;
  }

  /** Takes back a cell that was begun and has nothing in it. */
  void dropCell() {
    cellStart = -1;
  }

  /** A row of one cell is only a frame around some lines. */
  void endRow() {
    endCell();
    if (!cells.isEmpty()) {
      text(
          cells.size() == 1
              ? cells.get(0)
              : cells.stream()
                  .map(cell -> cell.replace('\n', ' ').replace('\t', ' '))
                  .collect(joining("\t")));
      endLine();
    }
    cells.clear();
  }

  String finish() {
    endRow();
    endLine();
    return Text.clean(out.toString());
  }
}
