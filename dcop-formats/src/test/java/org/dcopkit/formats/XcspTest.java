package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.formats.Texts.assertRefused;
import static org.dcopkit.formats.Texts.costs;
import static org.dcopkit.formats.Texts.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dcopkit.api.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XcspTest {
  /** Two variables, x in {1, 2} and y in {0, 1, 2}; the body starts on line 4. */
  private static String instance(String body) {
    return """
        <instance>
        <domains><domain name="a">1..2</domain><domain name="b">0 1..2 1</domain></domains>
        <variables><variable name="x" domain="a"/><variable name="y.1" domain="b" agent="p"/></variables>
        %s
        </instance>
        """
        .formatted(body);
  }

  private static String relation(String attributes, String tuples, String scope) {
    return """
        <constraints><constraint name="c" scope="%s" reference="r"/></constraints>
        <relations><relation name="r" arity="2" %s>%s</relation></relations>"""
        .formatted(scope, attributes, tuples);
  }

  private static String constraint(String reference, String parameters) {
    return "<constraints><constraint scope='x y.1' reference='%s'><parameters>%s</parameters></constraint></constraints>"
        .formatted(reference, parameters);
  }

  private static String costsOf(String body) {
    return String.join(" ", costs(read("a.xml", instance(body))));
  }

  @Test
  void readsRelations() {
    assertThat(
            costsOf(
                relation(
                    "semantics='soft' defaultCost='-1.5'",
                    "1 0|4:1 1|1 2|9 9|infinity:2 0|7:1 1|",
                    "x y.1")))
        .isEqualTo("0 7 4 inf -1.5 -1.5");
    assertThat(costsOf(relation("semantics='soft'", "3:0 1", "y.1 x")))
        .isEqualTo("3 inf inf inf inf inf");
    assertThat(costsOf(relation("semantics='supports'", "1 1|2 0", "x y.1")))
        .isEqualTo("inf 0 inf 0 inf inf");
    assertThat(costsOf(relation("semantics='conflicts'", "1 1|2 1", "x x")))
        .isEqualTo("inf inf inf 0 0 0");
  }

  @Test
  void boundsApplyToPlainFilesOnly() {
    String body =
        relation("semantics='soft' defaultCost='1'", "8:1 0", "x y.1")
            .replace("<constraints>", "<constraints initialCost='2' maximalCost='10'>");
    assertThat(costsOf(body)).isEqualTo("inf 3 3 3 3 3");
    Problem frodo = read("a.xml", instance("<agents/><presentation maximize='TRUE'/>" + body));
    assertThat(costs(frodo)).containsExactly("8", "1", "1", "1", "1", "1");
    assertThat(frodo.scale().maximize()).isTrue();
    assertThat(frodo.agents()).containsExactly("x", "p");
    assertThat(frodo.warnings()).singleElement().asString().contains("maximalCost");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          div(K, B) => inf -7 -3 inf -7 -3
          mod(K, add(A, 2)) => 2 2 2 1 1 1
          add(mod(K, 3), A) => 0 0 0 1 1 1
          if(and(eq(A, B), gt(A, 1), 29, min(A, neg(B)) => 0 -1 -2 0 -1 29
          xor(lt(A, B), iff(B, true)) => inf 0 inf inf 0 0
          pow(sub(A, 3), B) => 1 -2 4 1 -1 1
          """)
  void readsFunctionsAsFrodoDoes(String expression, String costs) {
    String function =
        "<functions><function name='f' return='int'><parameters>int A int B int K</parameters>"
            + "<expression><functional>"
            + expression
            + "</functional></expression></function></functions>";
    assertThat(costsOf(function + constraint("f", "x y.1 -7"))).isEqualTo(costs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          allDifferent => [x y.1 0] => inf inf 0 inf 0 inf
          allDifferent => [x x] => inf inf inf inf inf inf
          weightedSum => [{2 x} {-1 y.1} {1 x} {2 1}] <le/> 6 => 0 0 0 inf inf 0
          element => y.1 [x 2..5] x => inf 0 inf inf 0 0
          cumulative => [{x 1 2} {y.1 2 1}] <le/> 2 => inf inf 0 0 inf inf
          cumulative => [{x 1 2} {y.1 2 1}] <eq/> 3 => 0 0 inf inf 0 0
          cumulative => [{x 1 <nil/> 2} {y.1 <nil/> 2 1}] 2 => inf inf 0 0 0 0
          diff2 => [[{x 0} {1 1}] [{y.1 0} {1 1}]] => 0 inf 0 0 0 inf
          """)
  void readsGlobalConstraints(String name, String parameters, String costs) {
    assertThat(costsOf(constraint("global:" + name, parameters))).isEqualTo(costs);
  }

  @Test
  void errorsHaveFileLineAndCause() {
    assertRefused(
        "a.xml", instance(constraint("global:cycle", "[x]")), 4, "'cycle' is not supported");
    assertRefused("a.xml", instance(constraint("absent", "")), 4, "unknown relation");
    assertRefused(
        "a.xml", instance(relation("semantics='soft'", "1:1 1 1", "x y.1")), 5, "3 values");
    assertRefused(
        "a.xml",
        instance("<constraints/>").replace("agent=", "type='random' agent="),
        3,
        "'y.1' is a random variable");
    assertRefused("a.xml", instance("<constraints/>").substring(0, 120), 3, "ends too early");
  }

  @Test
  void dtdsAndEntitiesAreNotRead(@TempDir Path folder) throws IOException {
    Path tuples = Files.writeString(folder.resolve("tuples.txt"), "1 1");
    String body = instance(relation("semantics='supports'", "&t;", "x y.1"));
    assertRefused(
        "a.xml",
        "<!DOCTYPE instance [<!ENTITY t SYSTEM '" + tuples.toUri() + "'>]>" + body,
        5,
        "DTDs are not read");
    assertRefused(
        "a.xml", "<!DOCTYPE instance [<!ENTITY t '1 1'>]>" + body, 5, "DTDs are not read");
    String absent = "<!DOCTYPE instance SYSTEM '" + folder.resolve("absent.dtd").toUri() + "'>";
    assertThat(read("a.xml", absent + instance("<constraints/>")).variables()).hasSize(2);
  }
}
