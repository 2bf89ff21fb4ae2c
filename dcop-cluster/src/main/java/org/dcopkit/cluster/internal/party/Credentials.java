package org.dcopkit.cluster.internal.party;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.cluster.internal.files.SplitFiles;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.kernel.Plugins;

/**
 * What a party brings.
 *
 * @param problem the digest that it shows for the problem
 * @param files the digest that it shows for each of its places
 * @param costs empty for an embedded party, which gets them with each run
 */
public record Credentials(String problem, Map<String, String> files, List<PartyCosts> costs) {
  /** Throws {@link InputException} if the files of agents are bad or do not go together. */
  public static Credentials read(List<Path> files) {
    Map<String, String> digests = new LinkedHashMap<>();
    List<PartyCosts> costs = new ArrayList<>();
    String problem = null;
    for (Path file : files) {
      SplitFiles.AgentFile read =
          SplitFiles.read(file, SplitFiles.AGENT_FORMAT, SplitFiles.AgentFile.class);
      if (problem != null && !problem.equals(read.problem())) {
        throw new InputException(
            file.toString(), 0, "belongs to a different problem than " + files.get(0));
      }
      if (digests.put(read.agent(), SplitFiles.digest(read)) != null) {
        throw new InputException(file.toString(), 0, "is a second file of " + read.agent());
      }
      problem = read.problem();
      costs.add(read.holds());
    }
    if (problem == null) {
      throw new InputException("a party needs the file of at least one agent");
    }
    return new Credentials(problem, digests, costs);
  }

  /** The problem of a run, with the costs that this party holds. */
  Problem problemOf(Signal.Open open, Plugins plugins) {
    if (!costs.isEmpty() && !SplitFiles.digest(open.outline()).equals(problem)) {
      throw new InputException("the coordinator has a different problem");
    }
    PartyCosts sent = open.costs();
    return open.outline().problem(sent == null ? costs : List.of(sent), plugins);
  }
}
