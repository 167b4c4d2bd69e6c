package org.iilasso.weka.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.iilasso.Model;
import org.iilasso.weka.Fixtures;
import org.iilasso.weka.export.GraphText;
import org.iilasso.weka.export.Provenance;
import org.junit.jupiter.api.Test;
import weka.core.Instances;

class PageTest {
  private static String withoutPictures(String page) {
    return page.replaceAll("base64,[^\"]*", "");
  }

  @Test
  void theExplorersPageTellsTheFindingAndHowToRepeatIt() throws Exception {
    Instances data = Fixtures.example();
    String graph = Fixtures.train("-alpha 0,1 -lambda 0.08,0.04 -folds 3 -S 7", data).graph();
    Model model = GraphText.read(graph);
    String page = withoutPictures(Page.of(model, GraphText.provenance(graph)));
    assertThat(page)
        .contains(
            "<h1>What predicts " + data.classAttribute().name(),
            "selects " + model.size() + " of 66 columns",
            "well-supported signal",
            "<h2>Signals",
            "cross-validated deviance is 0.")
        .contains("the log-odds that", "relation: markers", "The seed was 7.", "AISTATS 2018")
        .containsPattern(
            "<pre>weka.classifiers.functions.IILasso -alpha 0,1 -lambda 0.08,0.04 .*-folds 3 .*-S"
                + " 7")
        .contains(
            model.equations().get(0).terms().stream()
                .map(term -> "<th scope=row>" + term.name() + "</th>")
                .toList())
        .contains(
            "alt=\"Coefficient paths",
            "alt=\"Cross-validation",
            "alt=\"Trade-off",
            "alt=\"Heat maps");
  }

  @Test
  void usersTextStaysTextAndEmptyPlotsAreLeftOut() throws Exception {
    Model model = Fixtures.train("-alpha 0 -lambda 0.01", Fixtures.awkward()).model();
    String page =
        withoutPictures(
            Page.of(model, new Provenance("fit </pre><script>", 1, List.of("Warning: <i>a & b"))));
    assertThat(page)
        .contains(
            "&lt;html&gt;&lt;b&gt;bold",
            "a,&quot;b&quot;",
            "遺伝子 %s",
            "&lt;i&gt;a &amp; b",
            "not cross-validated",
            "Read the warnings")
        .doesNotContain("<b>", "<i>", "<script", "alt=\"Cross-validation");
  }

  @Test
  void aCoxModelIsNotDescribedAsCounts() throws Exception {
    Instances data =
        Fixtures.arff(
            """
            @relation r
            @attribute x numeric
            @attribute died numeric
            @attribute months numeric
            @data
            1,0,9
            2,1,7
            3,1,8
            4,1,3
            5,1,4
            6,1,1
            """);
    Model model = Fixtures.train("-family cox -event died -alpha 0 -lambda 0.05", data).model();
    assertThat(withoutPictures(Page.of(model, new Provenance("", 1, List.of()))))
        .contains("A Cox regression", "of the hazard")
        .doesNotContain("Poisson", "intercept");
  }

  @Test
  void anEmptyModelSaysSo() throws Exception {
    Model model = Fixtures.train("-alpha 1 -lambda 100", Fixtures.example()).model();
    assertThat(withoutPictures(Page.of(model, new Provenance("", 1, List.of()))))
        .contains("selects none of 66", "The intercept is");
  }
}
