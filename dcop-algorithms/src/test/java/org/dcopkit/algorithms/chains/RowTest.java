package org.dcopkit.algorithms.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.algorithms.StructuredProblems;
import org.dcopkit.algorithms.internal.agents.LocalIndex;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Trait;
import org.dcopkit.kernel.Solver;

class RowTest {
  /** Keeps, for each own value, its row's energy and the rise of making that change. */
  private record Pricing(List<double[]> pairs) implements Algorithm {
    @Override
    public String name() {
      return "pricing";
    }

    @Override
    public String description() {
      return "for tests";
    }

    @Override
    public Set<Trait> traits() {
      return Set.of(Trait.PER_AGENT);
    }

    @Override
    public Recipe preferences() {
      return new ChainAnnealing().preferences();
    }

    @Override
    public Node node(LocalView view, NodeContext context) {
      return new Node() {
        @Override
        public void start() {
          price(view, context);
          context.finish();
        }

        @Override
        public void receive(int sender, Message message) {}
      };
    }

    private void price(LocalView view, NodeContext context) {
      LocalIndex index = new LocalIndex(view);
      int[] values = Arrays.stream(index.sizes).map(context.random()::nextInt).toArray();
      Energy energy = new Energy(index, new Terms(view, context, index, values), values);
      energy.smoothing = 1;
      for (Term term : energy.terms.all) {
        term.weight = context.random().nextInt(1, 9);
        var unused = term.reprice(energy.smoothing);
      }
      Row row = new Row(energy);
      for (int own : index.own) {
        row.takeAround(own, new Domains(view, index), context.random());
        row.price(own, 1, List.of());
        double first = rise(energy, own, row.values[0]);
        for (int i = 0; i < row.count; i++) {
          double made = rise(energy, own, row.values[i]) - first;
          pairs.add(new double[] {row.energies[i] - row.energies[0], made});
        }
      }
    }

    private static double rise(Energy energy, int variable, int value) {
      double rise = energy.set(variable, value);
      energy.undoTo(0);
      return rise;
    }
  }

  @Property(tries = 200, seed = "1")
  void pricesEachValueAsMakingTheChangeDoes(@ForAll long seed) {
    Pricing pricing = new Pricing(new ArrayList<>());
    var unused =
        Solver.builder()
            .algorithm(pricing)
            .seed(seed)
            .build()
            .solve(
                seed % 2 == 0
                    ? StructuredProblems.schedule(seed)
                    : StructuredProblems.assignment(seed));
    assertThat(pricing.pairs)
        .isNotEmpty()
        .allSatisfy(pair -> assertThat(pair[0]).isCloseTo(pair[1], within(1e-6)));
  }
}
