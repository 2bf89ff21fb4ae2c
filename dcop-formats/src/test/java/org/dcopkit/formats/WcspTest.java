package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.formats.Texts.assertRefused;
import static org.dcopkit.formats.Texts.cost;
import static org.dcopkit.formats.Texts.costs;
import static org.dcopkit.formats.Texts.read;
import static org.dcopkit.formats.Texts.write;

import java.util.List;
import org.dcopkit.api.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WcspTest {
  @Test
  void readsSharedTablesConstantsAndTheBound() {
    Problem problem = read("a.wcsp", "a 2 2 3 9\n2 2\n-2 0 1 1 2\n0 1 3\n1 1 4\n2 1 0 1 -1\n0 1 0");
    assertThat(costs(problem)).containsExactly("3", "5", "5", "inf");
  }

  @Test
  void aSharedTableKeepsItsDefaultOnlyUpToArityThree() {
    assertThat(costs(read("a.wcsp", "a 1 2 2 99 2 -1 0 5 1 0 1 1 0 7 -1")))
        .containsExactly("2", "10");
    assertThat(costs(read("a.wcsp", "a 4 2 2 99 1 1 1 2 -4 0 1 2 3 5 1 0 0 0 0 1 4 0 1 2 3 7 -1")))
        .containsExactly("2", "12");
  }

  /** The costs are those that toulbar2 1.1.1 gives, where it knows the keyword; X forbids. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "|",
      textBlock =
          """
          4 4 | >= 1 2 | 1 2 X X 0 1 2 X 0 0 1 2 0 0 0 1
          4 4 | > 1 2 | 2 X X X 1 2 X X 0 1 2 X 0 0 1 2
          4 4 | <= 1 2 | 0 0 0 0 0 0 0 0 1 0 0 0 2 1 0 0
          4 4 | < 1 2 | 0 0 0 0 1 0 0 0 2 1 0 0 X 2 1 0
          4 4 | = 1 1 | 1 X X X 0 1 X X 1 0 1 X X 1 0 1
          4 4 | disj 1 2 5 | 5 0 0 0 5 5 0 0 0 5 5 0 0 0 5 5
          4 4 | sdisj 1 2 2 2 5 7 | X 0 7 X X X 7 X 5 5 12 X X X X X
          4 4 | knapsack 2 1 1 | X X X X X 0 0 0 X 0 0 0 X 0 0 0
          2 2 2 2 | knapsack 5 2 3 4 -1 | X X X X X X 0 0 X X 0 0 0 X 0 0
          2 2 2 2 | salldiff var 1 | 3 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3
          2 2 2 2 | salldiffdp var 1 | 3 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3
          2 2 2 2 | salldiff decbi 1 | 6 3 3 2 3 2 2 3 3 2 2 3 2 3 3 6
          2 2 2 2 | sgcc var 1 2 0 0 1 1 3 4 | 3 2 2 1 2 1 1 0 2 1 1 0 1 0 0 0
          2 2 2 2 | sgcc var 1 2 0 0 1 1 0 1 | X X X X X X X X X X X X X X X X
          2 2 2 2 | sgcc dec 1 2 0 3 4 1 3 4 | 3 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3
          2 2 2 2 | sgccdp var 1 2 0 0 1 1 3 4 | 6 4 4 2 4 2 2 0 4 2 2 0 2 0 0 0
          2 2 2 2 | sgcc wdec 9 2 0 0 1 2 3 1 3 4 5 7 | 24 16 16 8 16 8 8 0 16 8 8 0 8 0 0 0
          2 2 2 2 | samongdp var 1 2 3 1 1 | 2 1 1 0 1 0 0 0 1 0 0 0 0 0 0 1
          2 2 2 2 | ssame 1 2 2 0 2 1 3 | 0 1 1 0 1 2 0 1 1 0 2 1 0 1 1 0
          2 2 2 2 | sregular var 1 2 1 0 2 0 1 3 0 0 0 0 1 1 1 1 1 | 0 0 1 0 1 1 1 0 1 1 2 1 2 1 1 0
          2 2 2 2 | sregulardp var 1 2 1 0 1 1 1 0 0 0 | X X X X X X X X X X X X X X X X
          2 2 | sregular var 1 2 1 0 1 1 2 0 0 0 0 7 1 | 1 1 2 2
          2 2 | disj 1 1 UB | X 0 0 X
          2 2 | alldiff 0 0 | X 0 0 X
          2 2 | alldiff 1 1 | X 0 0 0
          2 2 | gcc 1 1 1 2 0 | X 0 0 0
          2 2 | knapsackp 3 1 0 2 1 1 3 | X 0 X 0
          2 2 | knapsackv 3 2 0 0 2 1 1 1 | X 0 X X
          """)
  void readsKeywords(String sizes, String function, String costs) {
    int arity = sizes.length() / 2 + 1;
    String scope = "0 1 2 3".substring(0, sizes.length());
    Problem problem =
        read(
            "a.wcsp",
            "a %d 4 1 100\n%s\n%d %s -1 %s\n".formatted(arity, sizes, arity, scope, function));
    assertThat(String.join(" ", costs(problem)).replace("inf", "X")).isEqualTo(costs);
  }

  @Test
  void aTransitionOnAValueThatNoDomainHasIsWrittenBack() {
    Problem problem =
        read("a.wcsp", "a 2 2 1 9\n2 2\n2 0 1-1 sregular var 1 2 1 0 1 1 2 0 0 0 0 7 1");
    assertThat(costs(read("b.wcsp", write(problem, "wcsp")))).containsExactly("1", "1", "2", "2");
  }

  @Test
  void anArithmeticFunctionOnLongIntervalsIsNotTabulated() {
    Problem problem = read("a.wcsp", "a 2 0 1 100\n-1000000 -1000000\n2 0 1 -1 >= 5 9");
    assertThat(List.of(cost(problem, 7, 4), cost(problem, 0, 999_999))).containsExactly("2", "inf");
  }

  @Test
  void errorsHaveFileLineAndCause() {
    assertRefused("a.wcsp", "a 1 2 1 9\n2\n1 0 0 1\n2 5", 4, "value index must be from 0 to 1");
    assertRefused("a.wcsp", "a 1 2 1 9\n2\n1 0 0 2\n1 5", 4, "truncated");
    assertRefused("a.wcsp", "a 1 2 1 9\n2\n1 0 0 -1", 3, "shared table 1");
    assertRefused("a.wcsp", "a 1 2 0 9\n2\n1 0 0 0", 3, "promises 0 cost functions");
    assertRefused(
        "a.wcsp", "a 1 2 1 9\n2\n1 0 -1 sgrammar hard 1", 3, "'sgrammar' is not supported");
    assertRefused(
        "a.wcsp", "a 1 2 1 9\n2\n1 0 -1 sregular edit 1", 3, "'edit' of sregular is not supported");
  }
}
