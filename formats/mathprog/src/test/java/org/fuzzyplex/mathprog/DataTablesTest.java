package org.fuzzyplex.mathprog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are given as data, in the forms in which people save them. */
class DataTablesTest {
  private static final String MODEL =
      """
      set Goods; set Cities;
      param price{Goods} >= 0, default 9; param unit_cost{Goods, Cities} default 0; param rate default 1;
      var x;
      """;
  private static final String PRICES = MODEL + "c{g in Goods}: x <= rate * price[g];";
  private static final String COSTS = MODEL + "c{g in Goods, t in Cities}: x <= unit_cost[g,t];";

  @TempDir Path folder;

  /** A slash stands for a line break. */
  private Path[] tables(String... texts) throws IOException {
    Path[] files = new Path[texts.length];
    for (int index = 0; index < files.length; index++) {
      files[index] =
          Files.writeString(folder.resolve(index + ".csv"), texts[index].replace('/', '\n'));
    }
    return files;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "good,price/rye,\"(1, 2.5, 3)\"/007,4/oat meal,",
        "good,price_low,price_mode,price_high/rye,1,2.5,3/007,,4,/oat meal,,,",
        "good,price,price_high,price_mode,price_low/rye,,3,2.5,1/007,4,,,/oat meal,-,,,",
        "Goods;;;//Good;Price low (EUR);Price mode (EUR);Price high (EUR)/rye;1;2,5;3/007;4;4;4/oat"
            + " meal;;;",
        "good,price (low),price [mode],Price-high/rye,1,2.5,3/007,.,4,./oat meal,.,.,.",
        ",price/rye,(1, 2.5, 3)/007,400%/ oat  meal ,//Source: the mill",
        "\tid\tgood\tprice\tnote/\t1\trye\t(1, 2.5, 3)\tdry/\t2\t007\t$4\t/\t3\toat meal\t\t",
        "good,price/rye,(1, 2.5, 3)/007,4/oat meal,/Total,6.5",
        "price,good/EUR,/(1, 2.5, 3),rye/4,007/,oat meal"
      })
  void keysAndColumns(String table) throws IOException {
    assertThat(Models.bounds(Models.read(PRICES, tables(table))))
        .isEqualTo("c[rye]=(1, 2.5, 3) c['007']=4 c['oat meal']=9");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unit_cost,Rome,2030/rye,1,2/oat,,4",
        "Costs by city/Unit cost [EUR],Rome,2030/rye,1,2/oat,,4",
        "what,where,unit_cost/rye,Rome,1/rye,2030,2/oat,2030,4",
        "City,Good,unit_cost/Rome,rye,1/2030,rye,2/2030,oat,4",
        "city,what,unit_cost/Rome,rye,1/2030,rye,2/2030,oat,4",
        "where,good,unit_cost/Rome,rye,1/2030,rye,2/2030,oat,4",
        "unit_cost,city,good/1,Rome,rye/2,2030,rye/4,2030,oat",
        "unit_cost,Rome,2030,Total/rye,1,2,3/oat,,4,4/Total,1,6,7"
      })
  void twoIndices(String table) throws IOException {
    assertThat(Models.bounds(Models.read(COSTS, tables(table))))
        .isEqualTo("c[rye,Rome]=1 c[rye,2030]=2 c[oat,Rome]=0 c[oat,2030]=4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,value/rate,\"(1, 2, 3)\"",
        "Parameter,Low,Mode,High,Note/Rate,1,2,3,a guess",
        "rate_low,rate_mode,rate_high/1,2,3"
      })
  void parametersWithoutAnIndex(String table) throws IOException {
    assertThat(Models.bounds(Models.read(PRICES, tables("good,price/rye,2", table))))
        .isEqualTo("c[rye]=(2, 4, 6)");
  }

  @Test
  void aColumnMayBeAnIndexedParameterCalledValue() throws IOException {
    String model = "set I; param value{I}; var x; c{i in I}: x <= value[i];";
    assertThat(Models.bounds(Models.read(model, tables("name,value/map,3")))).isEqualTo("c[map]=3");
  }

  @Test
  void aColumnOfValuesMayBeTheSingularOfItsSet() throws IOException {
    String model = "set Orders; param order{Orders}; var x; c{i in Orders}: x <= order[i];";
    assertThat(Models.bounds(Models.read(model, tables("id,order/a,3")))).isEqualTo("c[a]=3");
  }

  @Test
  void aListIsASetsOwnDataWhereverItStands() throws IOException {
    assertThat(Models.bounds(Models.read(PRICES, tables("good,price/rye,2", "Goods/oat/rye"))))
        .isEqualTo("c[oat]=9 c[rye]=2");
  }

  @Test
  void aSetOfPairsTakesTwoColumnsAndASetUsedTwiceTakesBoth() throws IOException {
    String model = "set Arcs dimen 2; set N; param km{Arcs}; param d{N, N}; var x;";
    Path[] data = tables("from,to,km/a,b,1/b,c,2", "from,to,d/u,v,1");
    assertThat(Models.subscripts(Models.read(model + "c{Arcs, N}: x <= 1;", data)))
        .isEqualTo("a,b,u a,b,v b,c,u b,c,v");
  }

  @Test
  void aBlankCellOfAGridIsNoMemberOfASetOfPairs() throws IOException {
    String model = "set Arcs dimen 2; param km{Arcs} default 0; var x; c{Arcs}: x <= 1;";
    assertThat(Models.subscripts(Models.read(model, tables("km,a,b,c/a,-,1,/b,,,0"))))
        .isEqualTo("a,b b,c");
  }

  @Test
  void theMarginsOfAGridFillParametersOverItsSets() throws IOException {
    String model =
        "set I; set J; param km{I, J}; param stock{I} default 0; param need{J} default 0; var x;"
            + "c{i in I, j in J}: x <= km[i,j] + stock[i] + need[j];";
    assertThat(
            Models.bounds(
                Models.read(model, tables("km,a,b,Stock/r,1,2,10/s,3,4,20/need,100,200,"))))
        .isEqualTo("c[r,a]=111 c[r,b]=212 c[s,a]=123 c[s,b]=224");
    assertThat(
            Models.bounds(
                Models.read(model + "data; set J := a stock;", tables("km,a,stock/r,1,2"))))
        .isEqualTo("c[r,a]=1 c[r,stock]=2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "item,a,item,b/u,1,v,2/v,3,u,4",
        "item,a,,what,b/u,1,,v,2/v,3,,u,4",
        "item,a,good,note,b/u,1,v,,2/v,3,u,,4",
        "item,a,,name,value/u,1,,rate,2"
      })
  void tablesSideBySideAreRefused(String table) throws IOException {
    String model = "set Goods; param a{Goods}; param b{Goods}; param rate default 1; var x;";
    assertThat(Models.refusal(model, tables(table))).contains("a sheet or a file of its own");
  }

  @Test
  void aKeyColumnMayBeRepeatedWithTheSameKeys() throws IOException {
    String model = "set I; param a{I}; param b{I}; var x; c{i in I}: x <= a[i] + b[i];";
    assertThat(Models.bounds(Models.read(model, tables("i,a,,i,b/u,1,,u,2/v,3,,v,4"))))
        .isEqualTo("c[u]=3 c[v]=7");
  }

  @Test
  void keysMayHaveDecimalCommasAndLongCodesStayApart() throws IOException {
    Path[] data = tables("good;price/0,5;1/2,0;2/12345678901234567890;3/12345678901234567891;4");
    assertThat(Models.subscripts(Models.read(PRICES, data)))
        .isEqualTo("0.5 2 '12345678901234567890' '12345678901234567891'");
  }

  @Test
  void aKeyThatDiffersOnlyInBeingTextIsExplained() throws IOException {
    String rows = "var x; c{t in T}: x <= p[t];";
    assertThat(Models.refusal("set T := 1..2; param p{T};" + rows, tables("t,p/01,4")))
        .contains("'01' is not in T; it is text, but the set has the number 1");
    assertThat(Models.refusal("set T := {'1'}; param p{T};" + rows, tables("t,p/1,4")))
        .contains("1 is not in T; it is a number, but the set has the text '1'");
  }

  @Test
  void aTableReplacesSingleElementsOfTheModelsOwnData() throws IOException {
    String model = PRICES + "data; param : Goods : price := rye 1 oat 2;";
    assertThat(Models.bounds(Models.read(model, tables("good,price/oat,5"))))
        .isEqualTo("c[rye]=1 c[oat]=5");
  }

  @Test
  void aKnownParameterOrMemberMayBeCalledTotal() throws IOException {
    String model = "param a; param total default 0; var x; c: x <= total;";
    assertThat(Models.bounds(Models.read(model, tables("name,value/a,1/total,3"))))
        .isEqualTo("c=3");
    Path[] prices = tables("good,price/rye,1/Total,3");
    assertThat(Models.bounds(Models.read(PRICES + "data; set Goods := rye Total;", prices)))
        .isEqualTo("c[rye]=1 c[Total]=3");
  }

  @Test
  void whatIsPassedOverIsReported() throws IOException {
    assertThat(
            Models.read(PRICES, tables("good,price,weight/rye,2,7/oat,3,1/Total,5,8")).warnings())
        .satisfiesExactlyInAnyOrder(
            warning -> assertThat(warning).contains("cell A4: the row 'Total' was left out"),
            warning ->
                assertThat(warning).contains("cell C1: the model has no parameter 'weight'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          unit_cost,Rome/barly,1 | 2:1: cell A2: there is no unit_cost[barly,Rome]: barly is not in Goods; did you mean barley?
          good,price/barley,3 | 2:2: cell B2: price[barley] was already given at
          good,price/rye,-1 | 2:2: cell B2: price[rye] is -1, but must be >= 0
          good,price/rye,cheap | 2:2: cell B2: expected a number or a fuzzy literal, but found 'cheap'
          good,price/,1 | 2:1: cell A2: this key is blank
          good,price/rye,1,5 | 2:3: cell C2: '5' stands under no heading
          good,price,price/rye,1,2 | 1:3: cell C1: this column repeats the one at B1
          good,price_low,price_high/rye,1,2 | 1:2: cell B1: a triangle also needs the column price_mode
          good,price_low,price_mode,price_high/rye,1,3,2 | 2:4: cell D2: low, mode and high must not fall
          good,price_low,price_mode,price_high/rye,,3,4 | 2:2: cell B2: expected a number, but the cell is blank
          good,pricee/rye,1 | cell B1 has 'pricee'; did you mean price?
          good,unit_cost/rye,1 | unit_cost needs 2 key columns on its left
          good,price,rate/rye,1,2 | 1:3: cell C1: rate takes 0 subscripts, but the table has 1 key column
          name,value/rat,1 | 2:1: cell A2: the model has no parameter rat; did you mean rate?
          name,value/price,1 | 2:1: cell A2: price has subscripts
          """)
  void aFaultInALaterTableNamesItsCell(String table, String message) throws IOException {
    assertThat(Models.refusal(PRICES, tables("good,price/barley,2/rye,", table)))
        .startsWith(folder.resolve("1.csv").toString())
        .contains(message);
  }
}
