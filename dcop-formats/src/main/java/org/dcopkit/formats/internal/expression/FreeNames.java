package org.dcopkit.formats.internal.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dcopkit.formats.internal.expression.Syntax.Form;

/** Finds the names that a text reads but does not assign, in the order of the text. */
final class FreeNames {
  static final Comparator<Syntax> IN_TEXT_ORDER =
      Comparator.comparingInt(name -> name.token().start());

  private final List<Syntax> found = new ArrayList<>();
  private final Deque<Set<String>> locals = new ArrayDeque<>();

  private FreeNames() {}

  static List<Syntax> of(Syntax body) {
    FreeNames names = new FreeNames();
    names.within(assigned(body, new HashSet<>()), List.of(body));
    names.found.sort(IN_TEXT_ORDER);
    return List.copyOf(names.found);
  }

  private void within(Set<String> names, List<Syntax> parts) {
    locals.push(names);
    parts.forEach(this::visit);
    locals.pop();
  }

  private void visit(Syntax syntax) {
    switch (syntax.form()) {
      case NAME -> {
        if (locals.stream().noneMatch(names -> names.contains(syntax.key()))) {
          found.add(syntax);
        }
      }
      case DEF, LAMBDA -> {
        Set<String> names = assigned(syntax.part(0), new HashSet<>());
        syntax.rest().forEach(parameter -> names.add(parameter.text()));
        syntax.rest().forEach(this::visit);
        within(names, List.of(syntax.part(0)));
      }
      case COMPREHENSION -> {
        // As in Python, the first list is found outside the comprehension.
        visit(syntax.part(1).part(1));
        Set<String> names = new HashSet<>();
        syntax.rest().forEach(clause -> assigned(clause, names));
        List<Syntax> inside = new ArrayList<>(syntax.parts());
        inside.remove(1);
        within(names, inside);
      }
      default -> syntax.parts().forEach(this::visit);
    }
  }

  /** Adds the names that a statement assigns. */
  static Set<String> assigned(Syntax statement, Set<String> into) {
    switch (statement.form()) {
      case ASSIGN, EACH ->
          statement
              .parts()
              .subList(0, statement.parts().size() - 1)
              .forEach(target -> targets(target, into));
      case DEF -> into.add(statement.text());
      case BLOCK, IF, FOR, WHILE -> statement.parts().forEach(part -> assigned(part, into));
      default -> {}
    }
    return into;
  }

  private static void targets(Syntax target, Set<String> into) {
    if (target.form() == Form.NAME) {
      into.add(target.text());
    } else if (target.form() != Form.INDEX) {
      target.parts().forEach(part -> targets(part, into));
    }
  }
}
