package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.formats.Texts.assertRefused;
import static org.dcopkit.formats.Texts.costs;
import static org.dcopkit.formats.Texts.read;

import org.dcopkit.api.model.Problem;
import org.junit.jupiter.api.Test;

class CfnTest {
  private static String network(String bound, String functions) {
    return "{problem: {name: p, mustbe: "
        + bound
        + "}\nvariables: {u: [a b] w: 2}\nfunctions: {\n"
        + functions
        + "}}";
  }

  @Test
  void readsDenseSparseAndSharedTables() {
    String functions =
        """
        # The table comes later.
        turned: {scope: [w u] costs: pair}
        "pair": {"scope": ["u", 1], "defaultcost": "0.5", "costs": ["b", 0, -2, 0, v1, "inf"]} // JSON
        {scope: [w] costs: [0 10]}
        """;
    assertThat(costs(read("a.cfn", network("<11.0", functions))))
        .containsExactly("1", "inf", "inf", "inf");
    assertThat(costs(read("a.cfn", network("<11.1", functions))))
        .containsExactly("1", "inf", "inf", "11");
  }

  @Test
  void readsTheFormWithoutTags() {
    Problem problem =
        read("a", "{{p >-9} [2 -2] {[[0] [1 2]] f [[0 1] -1 [1 1 5]] [[1 0] f] [[0 1] = [0 1]]}}");
    assertThat(costs(problem)).containsExactly("-1", "-2", "-1", "12");
  }

  @Test
  void forgivesWhatToulbar2Forgives() {
    String text = network("<9", "{scope: [w], \"costs:\" [1 2]}");
    assertThat(costs(read("a.cfn", text.substring(0, text.length() - 1))))
        .containsExactly("1", "2", "1", "2");
    assertRefused("a.cfn", text.substring(0, text.length() - 2), 4, "truncated");
  }

  @Test
  void aWideDenseTableCostsWhatItSaysUnlikeInToulbar2() {
    Problem problem = read("a.cfn", "{{p <99} [2 1 1 1] [[[0 1 2 3] [3 5]]]}");
    assertThat(costs(problem)).containsExactly("3", "5");
    assertThat(problem.warnings()).singleElement().asString().contains("twice");
    assertThat(read("a.cfn", "{{p <99} [2 1 1 1] [[[0 1 2 3] [0 5]]]}").warnings()).isEmpty();
  }

  @Test
  void cutsCostsToThePrecisionOfTheBound() {
    Problem problem = read("a.cfn", network("<9.0", "f: {scope: [u] costs: [1.29 -1.29]}"));
    assertThat(costs(problem)).containsExactly("1.2", "1.2", "-1.2", "-1.2");
    assertThat(problem.warnings()).singleElement().asString().contains("line 4");
  }

  @Test
  void aCostAtABoundThatStandsForInfinityForbids() {
    String function = "{scope: [u] costs: [-1 512409557603043100]}\n";
    assertThat(costs(read("a.cfn", network("<512409557603043100", function.repeat(9)))))
        .containsExactly("-9", "-9", "inf", "inf");
  }

  @Test
  void globalsCompareIndicesAndAreLossesWhenMaximizing() {
    String function = "f: {scope: [u w] type: salldiff params: {metric: var cost: -0.5}}";
    assertThat(costs(read("a.cfn", network(">-9.0", function))))
        .containsExactly("-0.5", "0", "0", "-0.5");
    assertRefused("a.cfn", network("<9.0", function), 4, "cannot be a gain");
  }

  @Test
  void errorsHaveFileLineAndCause() {
    assertRefused(
        "a.cfn",
        network("<9", "f: {scope: [u w] type: sgrammar params: {}}"),
        4,
        "'sgrammar' is not supported");
    assertRefused(
        "a.cfn", network("<9", "f: {scope: [u w] costs: [1 2 3]}"), 4, "3 costs for a scope of 4");
    assertRefused(
        "a.cfn",
        network("<9", "f: {scope: [u] defaultcost: 0 costs: [c 1]}"),
        4,
        "not in the domain");
    assertRefused("a.cfn", network("<9", "f: {scope: [u] costs: g}\n\n"), 4, "unknown table 'g'");
    assertRefused("a.cfn", network("<9", "f: {costs: [1 2] scope: [u]}"), 4, "order of keys");
    assertRefused("a.cfn", network("9", ""), 1, "< or >");
  }
}
