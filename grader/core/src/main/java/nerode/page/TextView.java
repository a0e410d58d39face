package nerode.page;

import nerode.diagram.Markup;
import nerode.text.RichText;

/** Writes an instructor's text as HTML. */
record TextView(Markup html, Typesetter typesetter) {
  void blocks(RichText text, String style) {
    if (text.blocks().isEmpty()) {
      return;
    }
    html.open("div", "class", style);
    boolean inList = false;
    for (RichText.Block block : text.blocks()) {
      if (inList != (block.role() == RichText.Role.ITEM)) {
        inList = !inList;
        if (inList) {
          html.open(block.marker().equals("•") ? "ul" : "ol", "class", "items");
        } else {
          html.close();
        }
      }
      html.open(
          inList ? "li" : block.role() == RichText.Role.VERBATIM ? "pre" : "p",
          inList ? new String[] {"data-marker", block.marker()} : new String[0]);
      block.spans().forEach(this::span);
      html.close();
    }
    if (inList) {
      html.close();
    }
    html.close();
  }

  /** Within a line, as in a heading. */
  void inline(RichText text) {
    for (RichText.Block block : text.blocks()) {
      html.text(block.marker().isEmpty() ? "" : block.marker() + " ");
      block.spans().forEach(this::span);
    }
  }

  private void span(RichText.Span span) {
    switch (span.style()) {
      case PROSE -> html.text(span.text());
      case CODE -> html.leaf("code", span.text());
      case MATH, DISPLAYED_MATH ->
          typesetter
              .mathMl(span.text())
              .ifPresentOrElse(
                  set ->
                      html.open(
                              "math",
                              "display",
                              span.style() == RichText.Style.MATH ? "inline" : "block")
                          .trusted(set)
                          .close(),
                  () -> html.leaf("code", span.text()));
    }
  }
}
