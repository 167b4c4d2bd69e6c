package org.iilasso.weka.options;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.stream.Stream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.converters.AbstractFileLoader;

/**
 * The flags and bean properties of the table loader. Weka's editor calls a setter on each
 * keystroke, so setters take any text, and reading checks it. Values are saved by flag.
 */
public abstract class LoaderOptions extends AbstractFileLoader implements OptionHandler {
  private static final long serialVersionUID = 1L;

  private final HashMap<String, String> byFlag = new HashMap<>();

  /** Drops whatever was read under the former options. */
  protected abstract void forgetData();

  /** Returns the reader's options, after checking them. */
  protected final TableOptions tableOptions() {
    TableOptions options = TableOptions.defaults();
    for (TableOption option : TableOption.values()) {
      options = options.with(option, text(option));
    }
    return options;
  }

  private String text(TableOption option) {
    return byFlag.getOrDefault(option.flag(), "");
  }

  private void put(TableOption option, String text) {
    byFlag.put(option.flag(), text);
    forgetData();
  }

  private static String tip(TableOption option) {
    return option.help()
        + (option.argument().contains("|")
            ? " Type one of " + option.argument().replace("|", ", ") + "."
            : "");
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Collections.enumeration(
        Arrays.stream(TableOption.values())
            .map(
                option ->
                    OptionValues.flag(
                        option.flag(), " <" + option.argument() + ">", option.help(), "unset"))
            .toList());
  }

  /** Resets the options that are omitted. A bad value fails, and changes nothing. */
  @Override
  public void setOptions(String[] arguments) throws Exception {
    TableOptions parsed = TableOptions.defaults();
    for (TableOption option : TableOption.values()) {
      parsed = parsed.with(option, Utils.getOption(option.flag(), arguments));
    }
    Utils.checkForRemainingOptions(arguments);
    for (TableOption option : TableOption.values()) {
      put(option, parsed.get(option));
    }
  }

  @Override
  public String[] getOptions() {
    return Arrays.stream(TableOption.values())
        .filter(option -> !text(option).isBlank())
        .flatMap(option -> Stream.of("-" + option.flag(), text(option)))
        .toArray(String[]::new);
  }

  public String getTarget() {
    return text(TableOption.TARGET);
  }

  public void setTarget(String value) {
    put(TableOption.TARGET, value);
  }

  public String targetTipText() {
    return tip(TableOption.TARGET);
  }

  public String getNominal() {
    return text(TableOption.NOMINAL);
  }

  public void setNominal(String value) {
    put(TableOption.NOMINAL, value);
  }

  public String nominalTipText() {
    return tip(TableOption.NOMINAL);
  }

  public String getKeep() {
    return text(TableOption.KEEP);
  }

  public void setKeep(String value) {
    put(TableOption.KEEP, value);
  }

  public String keepTipText() {
    return tip(TableOption.KEEP);
  }

  public String getId() {
    return text(TableOption.ID);
  }

  public void setId(String value) {
    put(TableOption.ID, value);
  }

  public String idTipText() {
    return tip(TableOption.ID);
  }

  public String getMissing() {
    return text(TableOption.MISSING);
  }

  public void setMissing(String value) {
    put(TableOption.MISSING, value);
  }

  public String missingTipText() {
    return tip(TableOption.MISSING);
  }

  public String getSamplesIn() {
    return text(TableOption.SAMPLES_IN);
  }

  public void setSamplesIn(String value) {
    put(TableOption.SAMPLES_IN, value);
  }

  public String samplesInTipText() {
    return tip(TableOption.SAMPLES_IN);
  }

  public String getJoin() {
    return text(TableOption.JOIN);
  }

  public void setJoin(String value) {
    put(TableOption.JOIN, value);
  }

  public String joinTipText() {
    return tip(TableOption.JOIN);
  }

  public String getSheet() {
    return text(TableOption.SHEET);
  }

  public void setSheet(String value) {
    put(TableOption.SHEET, value);
  }

  public String sheetTipText() {
    return tip(TableOption.SHEET);
  }

  public String getHeader() {
    return text(TableOption.HEADER);
  }

  public void setHeader(String value) {
    put(TableOption.HEADER, value);
  }

  public String headerTipText() {
    return tip(TableOption.HEADER);
  }

  public String getSeparator() {
    return text(TableOption.SEPARATOR);
  }

  public void setSeparator(String value) {
    put(TableOption.SEPARATOR, value);
  }

  public String separatorTipText() {
    return tip(TableOption.SEPARATOR);
  }

  public String getDecimalMark() {
    return text(TableOption.DECIMAL_MARK);
  }

  public void setDecimalMark(String value) {
    put(TableOption.DECIMAL_MARK, value);
  }

  public String decimalMarkTipText() {
    return tip(TableOption.DECIMAL_MARK);
  }

  public String getDateOrder() {
    return text(TableOption.DATE_ORDER);
  }

  public void setDateOrder(String value) {
    put(TableOption.DATE_ORDER, value);
  }

  public String dateOrderTipText() {
    return tip(TableOption.DATE_ORDER);
  }

  public String getEncoding() {
    return text(TableOption.ENCODING);
  }

  public void setEncoding(String value) {
    put(TableOption.ENCODING, value);
  }

  public String encodingTipText() {
    return tip(TableOption.ENCODING);
  }

  public String getLastLine() {
    return text(TableOption.LAST_LINE);
  }

  public void setLastLine(String value) {
    put(TableOption.LAST_LINE, value);
  }

  public String lastLineTipText() {
    return tip(TableOption.LAST_LINE);
  }

  public String getNumeric() {
    return text(TableOption.NUMERIC);
  }

  public void setNumeric(String value) {
    put(TableOption.NUMERIC, value);
  }

  public String numericTipText() {
    return tip(TableOption.NUMERIC);
  }
}
