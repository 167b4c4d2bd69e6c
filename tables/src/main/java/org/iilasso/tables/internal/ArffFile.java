package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Parses an ARFF file: its declarations, and then its dense or sparse rows with their weights. */
final class ArffFile {
  final List<ArffAttribute> attributes = new ArrayList<>();
  final List<StoredRow> rows = new ArrayList<>();

  private final Set<String> names = new HashSet<>();
  private String relation = "";

  /** How many relational attributes are open. Their own attributes are no columns of the table. */
  private int depth;

  ArffFile(BufferedReader text) throws IOException {
    boolean inData = false;
    int number = 0;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      ArffWords words = new ArffWords(line, ++number);
      if (words.hasNext() && inData) {
        rows.add(words.take('{') ? sparse(words) : dense(words));
      } else if (words.hasNext()) {
        inData = declare(words);
      }
    }
    if (!inData) {
      throw new IOException("The ARFF file is malformed: it has no line @data.");
    }
    if (rows.isEmpty()) {
      throw new IOException("The table has column names but no rows of values.");
    }
  }

  String relation() {
    return relation;
  }

  /** Reads a line of the header, and returns whether it is the last. */
  private boolean declare(ArffWords words) throws IOException {
    String keyword = words.next("a keyword");
    switch (keyword.toLowerCase(Locale.ROOT)) {
      case "@relation" -> relation = words.next("the name of its relation");
      case "@attribute" -> add(new ArffAttribute(words), words);
      case "@end" -> depth = Math.max(0, depth - 1);
      case "@data" -> {
        if (attributes.isEmpty() || depth > 0) {
          throw words.malformed("has @data before " + (depth > 0 ? "@end" : "any @attribute"));
        }
        if (words.hasNext()) {
          rows.add(words.take('{') ? sparse(words) : dense(words));
        }
        return true;
      }
      default ->
          throw words.malformed("starts with " + quote(keyword) + ", not @attribute or @data");
    }
    return false;
  }

  private void add(ArffAttribute attribute, ArffWords words) throws IOException {
    if (depth == 0) {
      if (!names.add(attribute.name)) {
        throw words.malformed("declares " + quote(attribute.name) + " a second time");
      }
      attributes.add(attribute);
    }
    depth += attribute.type == ArffAttribute.Type.RELATIONAL ? 1 : 0;
  }

  private StoredRow dense(ArffWords words) throws IOException {
    double[] values = new double[attributes.size()];
    for (int a = 0; a < values.length; a++) {
      values[a] = attributes.get(a).read(words);
    }
    return new StoredRow(null, values, weight(words));
  }

  private StoredRow sparse(ArffWords words) throws IOException {
    int[] columns = new int[8];
    double[] values = new double[columns.length];
    int count = 0;
    for (; !words.take('}'); count++) {
      if (count == columns.length) {
        columns = Arrays.copyOf(columns, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      columns[count] = index(words, count == 0 ? 0 : columns[count - 1] + 1);
      values[count] = attributes.get(columns[count]).read(words);
    }
    return new StoredRow(
        Arrays.copyOf(columns, count), Arrays.copyOf(values, count), weight(words));
  }

  private int index(ArffWords words, int least) throws IOException {
    String word = words.next("the brace that closes its values");
    int index;
    try {
      index = Integer.parseInt(word);
    } catch (NumberFormatException e) {
      index = -1;
    }
    if (index < least || index >= attributes.size()) {
      throw words.malformed(
          "has the index "
              + quote(word)
              + ", but the indices of a sparse row must rise, from 0 to at most "
              + (attributes.size() - 1));
    }
    return index;
  }

  /** Reads the end of a row, where a weight may stand in braces. */
  private double weight(ArffWords words) throws IOException {
    double weight = 1;
    if (words.take('{')) {
      String word = words.next("a weight in its braces");
      try {
        weight = Double.parseDouble(word);
      } catch (NumberFormatException e) {
        throw words.malformed("has the weight " + quote(word) + ", which is not a number");
      }
      if (!words.take('}')) {
        throw words.malformed("lacks the brace that closes its weight");
      }
    }
    if (words.hasNext()) {
      throw words.malformed(
          "has more values than the file's " + Phrases.count(attributes.size(), "attribute"));
    }
    return weight;
  }
}
