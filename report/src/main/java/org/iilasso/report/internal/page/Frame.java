package org.iilasso.report.internal.page;

/** What surrounds the content of a page: its head and its style sheet. */
final class Frame {
  /** Has the browser refuse scripts and anything from outside the file. */
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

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
      .lead { margin: .5rem 0; font-size: 1.1rem; }
      .aside { color: #555; font-size: .92rem; }
      .warning { color: #9a3400; }
      table { min-width: min(100%, 30rem); border-collapse: collapse; }
      th, td { padding: .35rem .6rem; text-align: left; vertical-align: top; }
      thead th { border-bottom: 2px solid #888; overflow-wrap: normal; }
      tbody tr { border-bottom: 1px solid #ddd; }
      tbody th { min-width: 8em; max-width: 18em; white-space: pre-wrap; overflow-wrap: break-word; }
      .number { text-align: right; font-variant-numeric: tabular-nums; }
      td.number { white-space: nowrap; }
      .plots { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; margin-top: 1rem;
        align-items: start; }
      svg { width: 100%; height: auto; }
      text { white-space: pre; }
      pre { padding: .7rem; background: #f3f3f3; white-space: pre-wrap; }
      @media screen and (max-width: 44rem) {
        h1 { font-size: 1.4rem; }
        .plots { grid-template-columns: 1fr; margin: 0 -.75rem; }
        tbody tr { display: block; padding: .4rem 0; }
        tbody th, td, tbody .number { display: block; padding: 0; max-width: none; text-align: left;
          overflow-wrap: anywhere; }
        thead, tbody tr td:empty { display: none; }
        td::before { content: attr(data-heading) ": "; color: #555; }
      }
      @media print {
        :root { font-size: 9.5pt; }
        body { max-width: none; padding: 0; line-height: 1.3; }
        th, td { padding: .15rem .6rem; }
        .plots { grid-template-columns: repeat(3, 1fr); gap: 0; margin-top: .3rem; }
        h2, h3 { break-after: avoid; }
        tr, svg, pre { break-inside: avoid; }
      }
      """;

  private Frame() {}

  static String around(String title, Html body) {
    return "<!DOCTYPE html>\n<html lang=en>\n<head>\n<meta charset=utf-8>\n"
        + "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
        + "<meta http-equiv=Content-Security-Policy content=\""
        + POLICY
        + "\">\n"
        + new Html().element("title", title)
        + "<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n<main>\n"
        + body
        + "</main>\n</body>\n</html>\n";
  }
}
