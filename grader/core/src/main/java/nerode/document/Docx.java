package nerode.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Word's files, with their equations and numbered lists. Text that is struck out is left out. */
final class Docx {
  private final Flow flow = new Flow();

  /** The format of each list's levels, such as "decimal", under "list level". */
  private final Map<String, String> formats = new HashMap<>();

  private final Map<String, Integer> counters = new HashMap<>();

  /** For each pair of brackets open in an equation: its opener, separator and closer. */
  private final Deque<List<String>> brackets = new ArrayDeque<>();

  private String level = "0";
  private String previous = "";
  private boolean inText;
  private boolean inRun;
  private boolean raised;
  private boolean struck;

  private Docx() {}

  static String text(String document, String numbering) {
    Docx docx = new Docx();
    docx.readNumbering(new Tags(numbering));
    for (Tags tags = new Tags(document); tags.next(); ) {
      if (tags.name.isEmpty() && docx.inText && !docx.struck) {
        docx.flow.text(tags.text(), docx.raised);
      }
      if (tags.opens) {
        docx.open(tags);
      }
      if (tags.closes) {
        docx.close(tags.name);
      }
    }
    return docx.flow.finish();
  }

  private void readNumbering(Tags tags) {
    String list = "";
    String depth = "";
    while (tags.next()) {
      switch (tags.opens ? tags.name : "") {
        case "w:abstractNum" -> list = "a" + tags.attribute("w:abstractNumId");
        case "w:num" -> list = tags.attribute("w:numId");
        case "w:lvl" -> depth = tags.attribute("w:ilvl");
        case "w:numFmt" -> formats.put(list + " " + depth, tags.attribute("w:val"));
        case "w:abstractNumId" -> {
          for (int i = 0; i < 2; i++) {
            formats.put(
                list + " " + i, formats.getOrDefault("a" + tags.attribute("w:val") + " " + i, ""));
          }
        }
        default -> {}
      }
    }
  }

  private void open(Tags tag) {
    switch (tag.name) {
      case "w:t", "m:t" -> inText = true;
      case "w:r", "m:r" -> {
        inRun = true;
        raised = false;
        struck = false;
      }
      case "w:vertAlign" -> raised = tag.attribute("w:val").equals("superscript");
      case "w:strike", "w:dstrike" -> struck = !tag.attribute("w:val").matches("0|false|off");
      case "w:tab" -> flow.text(inRun ? "\t" : "");
      case "w:br", "w:cr" -> flow.endLine();
      case "w:noBreakHyphen" -> flow.text("-");
      case "w:sym" -> flow.text(SymbolFont.sign(tag.attribute("w:char")), raised);
      case "w:tc" -> flow.beginCell();
      case "w:ilvl" -> level = tag.attribute("w:val");
      case "w:numId" -> number(tag.attribute("w:val"));
      case "w:drawing", "w:pict", "w:object" -> {
        flow.picture();
        tag.skip();
      }
      case "w:del", "w:moveFrom", "mc:Fallback" -> tag.skip();
      case "m:sup" -> flow.text("^{");
      case "m:d" -> brackets.push(new ArrayList<>(List.of("(", "|", ")")));
      case "m:begChr", "m:sepChr", "m:endChr" -> {
        if (!brackets.isEmpty()) {
          brackets
              .element()
              .set(
                  List.of("m:begChr", "m:sepChr", "m:endChr").indexOf(tag.name),
                  tag.attribute("m:val"));
        }
      }
      default -> {}
    }
    if (tag.name.equals("m:e")
        && !brackets.isEmpty()
        && (previous.equals("m:d") || previous.equals("m:dPr") || previous.equals("m:e"))) {
      flow.text(brackets.element().get(previous.equals("m:e") ? 1 : 0));
    }
    previous = tag.name;
  }

  private void close(String name) {
    switch (name) {
      case "w:t", "m:t" -> inText = false;
      case "w:r", "m:r" -> inRun = false;
      case "w:p" -> flow.endLine();
      case "w:tc" -> flow.endCell();
      case "w:tr" -> flow.endRow();
      case "m:sup" -> flow.text("}");
      case "m:d" -> flow.text(brackets.isEmpty() ? "" : brackets.pop().get(2));
      default -> {}
    }
    previous = name;
  }

  private void number(String list) {
    int count = counters.merge(list + " " + level, 1, Integer::sum);
    if (level.equals("0")) {
      counters.remove(list + " 1");
    }
    String format = formats.getOrDefault(list + " " + level, "");
    flow.text(
        format.equals("decimal")
            ? count + ". "
            : format.equals("lowerLetter") && count <= 26 ? (char) ('a' + count - 1) + ") " : "");
  }
}
