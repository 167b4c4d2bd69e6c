package org.iilasso.report.internal.page;

import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Builds markup. All content passes through {@link #escape}, so that users' text stays text. */
final class Html {
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private final StringBuilder markup = new StringBuilder();

  /** Opens an element. A user's text enters the tag only through {@link #attribute}. */
  Html open(String tag) {
    markup.append('<').append(tag).append('>');
    return this;
  }

  Html close(String name) {
    markup.append("</").append(name).append(">\n");
    return this;
  }

  Html element(String tag, String content) {
    open(tag).markup.append(escape(content));
    return close(tag.split(" ", 2)[0]);
  }

  static String attribute(String name, String value) {
    return " " + name + "=\"" + escape(value) + "\"";
  }

  /** Escapes markup, and blanks controls, including those that would reverse the text around. */
  private static String escape(String content) {
    return CONTROLS
        .matcher(content)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Writes an SVG element with all that it holds. */
  void drawing(Node node) {
    if (!(node instanceof Element)) {
      markup.append(node.getNodeType() == Node.TEXT_NODE ? escape(node.getNodeValue()) : "");
      return;
    }
    markup.append('<').append(node.getNodeName());
    NamedNodeMap attributes = node.getAttributes();
    for (int a = 0; a < attributes.getLength(); a++) {
      markup.append(attribute(attributes.item(a).getNodeName(), attributes.item(a).getNodeValue()));
    }
    markup.append(node.hasChildNodes() ? ">" : "/>");
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      drawing(child);
    }
    markup.append(node.hasChildNodes() ? "</" + node.getNodeName() + ">" : "");
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
