package org.iilasso.weka.page;

import java.util.List;
import org.iilasso.Model;
import org.iilasso.weka.export.Provenance;

/** A model's report as one HTML page, to send to a colleague. */
public final class Page {
  private static final List<Section> SECTIONS =
      List.of(
          new FindingSection(),
          new SignalSection(),
          new FeatureSection(),
          new PlotSection(),
          new NoteSection(),
          new ReadingSection(),
          new MethodSection());

  /** Has the browser refuse scripts and anything from outside the file. */
  private static final String POLICY =
      "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

  private static final String STYLE =
      """
      :root { color-scheme: light; }
      body { margin: 0 auto; padding: 1.5rem 1rem 3rem; max-width: 62rem; color: #202020;
        background: #fff; font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
      h1 { margin: 0; font-size: 1.7rem; line-height: 1.25; }
      h2 { margin: 2.2rem 0 .6rem; font-size: 1.25rem; border-bottom: 1px solid #ccc; }
      h3 { margin: 1.4rem 0 .3rem; font-size: 1.05rem; }
      p, ul { max-width: 48rem; }
      ul { padding-left: 1.2rem; }
      .lead { font-size: 1.15rem; }
      .aside { color: #555; font-size: .92rem; }
      .warning { color: #9a3400; }
      table { width: 100%; border-collapse: collapse; }
      th, td { padding: .35rem .6rem; text-align: left; vertical-align: top; }
      thead th { border-bottom: 2px solid #888; overflow-wrap: normal; }
      tbody tr { border-bottom: 1px solid #ddd; }
      tbody th { min-width: 8em; }
      .number { text-align: right; font-variant-numeric: tabular-nums; }
      td.number { white-space: nowrap; }
      .plots { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; }
      img { width: 100%; height: auto; }
      pre { padding: .7rem; background: #f3f3f3; white-space: pre-wrap; }
      @media screen and (max-width: 44rem) {
        h1 { font-size: 1.4rem; }
        .plots { grid-template-columns: 1fr; margin: 0 -.75rem; }
        tbody tr { display: block; padding: .4rem 0; }
        tbody th, td, td.number { display: block; padding: 0; text-align: left; }
        thead, tbody tr td:empty { display: none; }
        td::before { content: attr(data-heading) ": "; color: #555; }
      }
      @media print {
        body { max-width: none; padding: 0; font-size: 10pt; }
        h2, h3 { break-after: avoid; }
        tr, img, pre { break-inside: avoid; }
      }
      """;

  private Page() {}

  /** Returns the whole page. Drawing its plots needs no display. */
  public static String of(Model model, Provenance provenance) {
    Html body = new Html();
    SECTIONS.forEach(section -> section.write(body, model, provenance));
    return "<!DOCTYPE html>\n<html lang=en>\n<head>\n<meta charset=utf-8>\n"
        + "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
        + "<meta http-equiv=Content-Security-Policy content=\""
        + POLICY
        + "\">\n"
        + new Html().element("title", FindingSection.title(model))
        + "<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n<main>\n"
        + body
        + "</main>\n</body>\n</html>\n";
  }
}
