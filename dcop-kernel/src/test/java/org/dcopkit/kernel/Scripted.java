package org.dcopkit.kernel;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Trait;

/** An algorithm whose nodes do what a test says. */
record Scripted(String name, Set<Trait> traits, BiFunction<LocalView, NodeContext, Node> maker)
    implements Algorithm {
  record Note(int number) implements Message {}

  /** Nodes that act once, at the start, and finish. */
  static Scripted once(Set<Trait> traits, BiConsumer<LocalView, NodeContext> action) {
    return new Scripted(
        "scripted",
        traits,
        (view, context) ->
            node(
                () -> {
                  action.accept(view, context);
                  context.finish();
                },
                (sender, note) -> {}));
  }

  static Node node(Runnable start, BiConsumer<Integer, Note> receive) {
    return new Node() {
      @Override
      public void start() {
        start.run();
      }

      @Override
      public void receive(int sender, Message message) {
        receive.accept(sender, (Note) message);
      }
    };
  }

  /** Variables of two values; each link costs 1, and 2 more where its ends are equal. */
  static Problem graph(int count, List<int[]> links) {
    ProblemBuilder builder = Problem.builder("graph");
    List<Variable<Integer>> variables =
        IntStream.range(0, count)
            .mapToObj(i -> builder.variable("x" + i, Domain.range(0, 1)))
            .toList();
    links.stream()
        .filter(link -> link[0] != link[1])
        .forEach(
            link ->
                builder.table(List.of(variables.get(link[0]), variables.get(link[1])), 3, 1, 1, 3));
    return builder.build();
  }

  static Problem pair() {
    return graph(2, List.of(new int[] {0, 1}));
  }

  @Override
  public String description() {
    return "for tests";
  }

  @Override
  public Node node(LocalView view, NodeContext context) {
    return maker.apply(view, context);
  }
}
