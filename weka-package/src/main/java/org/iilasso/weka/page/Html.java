package org.iilasso.weka.page;

import java.util.List;
import org.iilasso.weka.plot.Figure;

/** Builds markup. All content passes through {@link #text}, so that users' text stays text. */
final class Html {
  /** A column of a table. Numbers are aligned on the right. */
  record Heading(String text, boolean numeric) {}

  private final StringBuilder markup = new StringBuilder();

  /** Opens an element. The tag, with any attributes, is never a user's text. */
  Html open(String tag) {
    markup.append('<').append(tag).append('>');
    return this;
  }

  Html close(String name) {
    markup.append("</").append(name).append(">\n");
    return this;
  }

  Html element(String tag, String content) {
    return open(tag).text(content).close(tag.split(" ", 2)[0]);
  }

  /** Escapes markup, and blanks controls, including those that would reverse the text around. */
  Html text(String content) {
    markup.append(
        content
            .replaceAll("[\\p{Cc}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]", " ")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
    return this;
  }

  Html list(List<String> items) {
    open("ul");
    items.forEach(item -> element(item.startsWith("Warning") ? "li class=warning" : "li", item));
    return close("ul");
  }

  /** Writes a table. Each cell repeats its heading, which a phone shows beside it. */
  Html table(List<Heading> headings, List<List<String>> rows) {
    open("table").open("thead").open("tr");
    headings.forEach(
        heading ->
            element(
                heading.numeric() ? "th scope=col class=number" : "th scope=col", heading.text()));
    close("tr").close("thead").open("tbody");
    for (List<String> row : rows) {
      open("tr").element("th scope=row", row.get(0));
      for (int c = 1; c < row.size(); c++) {
        markup
            .append(headings.get(c).numeric() ? "<td class=number" : "<td")
            .append(" data-heading=\"");
        text(headings.get(c).text());
        markup.append("\">");
        text(row.get(c)).close("td");
      }
      close("tr");
    }
    return close("tbody").close("table");
  }

  Html figure(Figure figure) {
    markup
        .append("<img width=")
        .append(figure.width())
        .append(" height=")
        .append(figure.height())
        .append(" alt=\"");
    text(figure.description());
    markup.append("\" src=\"data:image/png;base64,").append(figure.base64Png()).append("\">\n");
    return this;
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
