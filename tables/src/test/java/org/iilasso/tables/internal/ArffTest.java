package org.iilasso.tables.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.iilasso.Attribute;
import org.iilasso.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Weka module also compares the parser with Weka's own. */
class ArffTest extends SavedTables {
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          @data|1 = line 5 has no value for 'y'
          @data|1,a,2 = line 5 has more values than the file's 2 attributes
          @data|one,a = line 5 has 'one' for 'x', which is not a number
          @data|1,c = line 5 has 'c' for 'y', which is not one of its declared labels
          @data|1,'a = line 5 has a quotation mark that is not closed
          @data|1,a,{heavy} = line 5 has the weight 'heavy'
          @data|1,a,{2 = line 5 lacks the brace that closes its weight
          @data|{1 a,0 1} = line 5 has the index '0'
          @data|{2 1} = line 5 has the index '2'
          @data|{x 1} = line 5 has the index 'x'
          @data|{0 1 = line 5 lacks the brace that closes its values
          @data = no rows
          1,a = line 4 starts with '1'
          @attribute z real = no line @data
          @attribute x real = line 4 declares 'x' a second time
          @attribute z {a,a} = line 4 declares the label 'a' twice
          @attribute z {a,b = line 4 lacks the brace that closes its labels
          @attribute body mass real = line 4 has the unknown type 'mass'
          @attribute z date qq = line 4 has 'qq', which is no format
          @attribute z date yyyy-MM-dd|@data|1,a,2023-02-30 = line 6 has '2023-02-30' for 'z'
          @attribute z relational|@attribute x real|@end z|@data|1,a,'2' = relational attribute 'z'
          """)
  void aFaultIsNamedWithItsLine(String rest, String message) {
    assertRefused(
        "@relation r\n@attribute x real\n@attribute y {a,b}\n" + rest.replace('|', '\n'), message);
  }

  @Test
  void whatASparseRowOmitsKeepsItsMeaningWhenAColumnBecomesLabels() throws IOException {
    String arff =
        """
        @relation r
        @attribute who string
        @attribute code numeric
        @attribute y numeric
        @data
        {0 ann,1 -1,2 4}
        {0 bob,2 5}
        {0 cy,1 ?}
        """;
    Table table = read(arff, "nominal", "code");
    assertThat(csv(table)).isEqualTo("code,y\n-1,4\n0,5\n?,0\n");
    assertThat(table.sparseColumns(2).orElseThrow()).containsExactly(0);
    assertThat(table.rowNames()).containsExactly("ann", "bob", "cy");
    assertThat(csv(readNeeded(arff, Attribute.numeric("y")))).isEqualTo("y\n4\n5\n0\n");
  }
}
