package example;

import java.io.IOException;
import java.nio.file.Path;
import org.iilasso.report.Page;
import org.iilasso.tribuo.IILassoRegressionModel;
import org.iilasso.tribuo.IILassoRegressionTrainer;
import org.iilasso.tribuo.TableDataSource;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.evaluation.TrainTestSplitter;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.evaluation.RegressionEvaluator;

public class HousePrices {
  public static void main(String[] args) throws IOException {
    var houses =
        TableDataSource.from(Path.of("houses.xlsx"), new RegressionFactory()).target("price").load();
    var split = new TrainTestSplitter<>(houses, 0.75, 1L);

    var trainer = IILassoRegressionTrainer.builder().maxFeatures(3).build();
    IILassoRegressionModel model = trainer.train(new MutableDataset<>(split.getTrain()));
    System.out.println(model.getReport());
    System.out.println("Selected: " + model.getActiveFeatures().values());
    Page.of(model.getFit()).write(Path.of("houses.html"));

    Path file = Path.of("houses.tribuo");
    model.serializeToFile(file);
    var loaded = (IILassoRegressionModel) Model.deserializeFromFile(file);
    var evaluation = new RegressionEvaluator().evaluate(loaded, split.getTest());
    System.out.println("Test R2: " + evaluation.averageR2());
  }
}
