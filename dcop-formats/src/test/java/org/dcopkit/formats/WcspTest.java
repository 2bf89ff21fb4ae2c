package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.formats.Texts.assertRefused;
import static org.dcopkit.formats.Texts.costs;
import static org.dcopkit.formats.Texts.read;

import org.dcopkit.api.model.Problem;
import org.junit.jupiter.api.Test;

class WcspTest {
  @Test
  void readsSharedTablesConstantsAndTheBound() {
    Problem problem = read("a.wcsp", "a 2 2 3 9\n2 2\n-2 0 1 1 2\n0 1 3\n1 1 4\n2 1 0 1 -1\n0 1 0");
    assertThat(costs(problem)).containsExactly("3", "5", "5", "inf");
  }

  @Test
  void errorsHaveFileLineAndCause() {
    assertRefused("a.wcsp", "a 1 2 1 9\n2\n1 0 0 1\n2 5", 4, "value index must be from 0 to 1");
    assertRefused("a.wcsp", "a 1 2 1 9\n2\n1 0 0 2\n1 5", 4, "truncated");
    assertRefused("a.wcsp", "a 1 2 1 9\n2\n1 0 0 -1", 3, "shared table 1");
  }
}
