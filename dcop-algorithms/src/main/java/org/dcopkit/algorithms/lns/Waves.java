package org.dcopkit.algorithms.lns;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dcopkit.algorithms.lns.LnsMessage.Echo;
import org.dcopkit.algorithms.lns.LnsMessage.Task;
import org.dcopkit.algorithms.lns.LnsMessage.Wave;
import org.dcopkit.api.agent.Links;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Costs;

/**
 * Spreads a task over the spanning tree from any node, and sums the answers. One runs at a time.
 */
final class Waves {
  private final NodeContext context;
  private final int[] links;
  private final Function<Wave, Echo> own;
  private Consumer<Echo> done = unused -> {};
  private long sum;
  private long count;
  private int due;

  Waves(LocalView view, NodeContext context, Function<Wave, Echo> own) {
    this.context = context;
    this.own = own;
    Links tree = view.spanningTree();
    links =
        IntStream.concat(Arrays.stream(tree.children()), IntStream.of(tree.parent()))
            .filter(node -> node != Links.NONE)
            .toArray();
  }

  void begin(Task task, long argument, Consumer<Echo> whenDone) {
    spread(Links.NONE, new Wave(task, argument), whenDone);
  }

  void pass(int sender, Wave wave) {
    spread(sender, wave, echo -> context.send(sender, echo));
  }

  void receive(Echo echo) {
    sum = Costs.add(sum, echo.sum());
    count += echo.count();
    if (--due == 0) {
      done.accept(new Echo(sum, count));
    }
  }

  private void spread(int sender, Wave wave, Consumer<Echo> whenDone) {
    done = whenDone;
    sum = 0;
    count = 0;
    due = 1;
    for (int link : links) {
      if (link != sender) {
        context.send(link, wave);
        due++;
      }
    }
    if (wave.task() == Task.STOP) {
      context.finish();
    } else {
      receive(own.apply(wave));
    }
  }
}
