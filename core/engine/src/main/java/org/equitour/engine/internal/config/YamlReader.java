package org.equitour.engine.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Reads YAML into a {@link Tree}. It works on the parser's events, so no class is ever named or
 * built, and deep nesting is refused before anything recurses into it.
 */
final class YamlReader {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_CHARACTERS = 1_000_000;

  /** Aliases count as often as they are used, which bounds what they can expand to. */
  private static final int MAX_VALUES = 20_000;

  /** A long text counts as several values, since a short form is read again for each alias. */
  private static final int CHARACTERS_PER_VALUE = 100;

  private record Anchored(Tree tree, int values) {}

  private final Parser parser;
  private final IntFunction<String> originOfLine;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final Faults faults;
  private int values;

  private YamlReader(String text, IntFunction<String> originOfLine, Faults faults) {
    this.faults = faults;
    LoadSettings settings = LoadSettings.builder().build();
    parser = new ParserImpl(settings, new StreamReader(settings, text));
    this.originOfLine = originOfLine;
  }

  /** Reads a file's text; its values know their lines. */
  static Tree document(String name, String text, Faults faults) {
    return read(text, line -> name + ", line " + line, faults);
  }

  /** Reads a value that has no lines to speak of, such as an option's. */
  static Tree value(String origin, String text, Faults faults) {
    return read(text, line -> origin, faults);
  }

  private static Tree read(String text, IntFunction<String> originOfLine, Faults faults) {
    if (text.length() > MAX_CHARACTERS) {
      throw faults.excess(
          originOfLine.apply(1), "there are over " + MAX_CHARACTERS + " characters");
    }
    try {
      return new YamlReader(text, originOfLine, faults).stream();
    } catch (MarkedYamlEngineException e) {
      // Text copied from a web page looks right, but is not.
      int noBreak = text.indexOf('\u00a0');
      if (noBreak >= 0) {
        faults.add(
            originOfLine.apply(lineAt(text, text.codePointCount(0, noBreak))),
            "",
            "YAML does not take a no-break space for a space; type it again");
      }
      throw faults.last(originOfLine.apply(line(e.getProblemMark())), invalid(e));
    } catch (ReaderException e) {
      throw faults.last(
          originOfLine.apply(lineAt(text, e.getPosition())),
          "YAML does not allow the character U+%04X; remove it".formatted(e.getCodePoint()));
    } catch (YamlEngineException e) {
      throw faults.last(originOfLine.apply(1), "this is not valid YAML: " + e.getMessage());
    }
  }

  private static int lineAt(String text, int codePoint) {
    return 1 + (int) text.codePoints().limit(codePoint).filter(c -> c == '\n').count();
  }

  private static String invalid(MarkedYamlEngineException e) {
    String problem = String.valueOf(e.getProblem());
    int began = line(e.getContextMark());
    if (problem.contains("(TAB)")) {
      return "YAML does not allow a tab here; use spaces";
    } else if (e.getContextMark().isPresent() && began != line(e.getProblemMark())) {
      problem += ", %s from line %d".formatted(e.getContext(), began);
    }
    return "this is not valid YAML: " + problem;
  }

  private Tree stream() {
    parser.next();
    if (parser.next().getEventId() == Event.ID.StreamEnd) {
      return new Tree.Text("", originOfLine.apply(1));
    }
    Tree tree = node(0, "");
    parser.next();
    if (!parser.checkEvent(Event.ID.StreamEnd)) {
      faults.add(origin(parser.next()), "", "a second document begins; give only one");
    }
    return tree;
  }

  private Tree node(int depth, String path) {
    NodeEvent event = (NodeEvent) parser.next();
    String origin = origin(event);
    if (depth > MAX_DEPTH) {
      throw faults.excess(origin, "values are nested over " + MAX_DEPTH + " deep");
    }
    if (event instanceof AliasEvent alias) {
      String name = alias.getAlias().getValue();
      Anchored anchored = anchors.get(name);
      if (anchored == null) {
        faults.add(
            origin, path, "*" + name + " refers to no finished anchor; define the anchor above it");
        anchored = new Anchored(new Tree.Unknown(origin), 1);
      }
      count(anchored.values(), origin);
      return anchored.tree();
    }
    int before = values;
    count(1, origin);
    Tree tree = content(event, origin, depth, path);
    if (event.getAnchor().isPresent()) {
      anchors.put(event.getAnchor().get().getValue(), new Anchored(tree, values - before));
    }
    return tree;
  }

  private Tree content(NodeEvent event, String origin, int depth, String path) {
    Optional<String> tag;
    Tree tree;
    if (event instanceof ScalarEvent scalar) {
      count(scalar.getValue().length() / CHARACTERS_PER_VALUE, origin);
      tag = scalar.getTag();
      tree = new Tree.Text(scalar.getValue(), origin);
    } else {
      boolean list = event.getEventId() == Event.ID.SequenceStart;
      tag = ((CollectionStartEvent) event).getTag();
      tree = list ? items(origin, depth, path) : fields(origin, depth, path);
      parser.next();
    }
    if (tag.isPresent()) {
      String written = tag.get().replace("tag:yaml.org,2002:", "!!");
      faults.add(origin, path, "the tag " + written + " has no meaning here; remove it");
      return new Tree.Unknown(origin);
    }
    return tree;
  }

  private Tree items(String origin, int depth, String path) {
    List<Tree> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1, Resolver.join(path, String.valueOf(items.size()))));
    }
    return new Tree.Items(items, origin);
  }

  private Tree fields(String origin, int depth, String path) {
    Map<String, Tree.Field> fields = new LinkedHashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Tree key = node(depth + 1, path);
      if (key instanceof Tree.Text name) {
        Tree value = node(depth + 1, Resolver.join(path, name.value()));
        if (fields.put(name.value(), new Tree.Field(value, key.origin())) != null) {
          String twice = "the key %s is given twice; keep one";
          faults.add(key.origin(), path, twice.formatted(Faults.quote(name.value())));
        }
      } else {
        faults.add(key.origin(), path, "a key is not a name; give a name");
        node(depth + 1, path);
      }
    }
    return new Tree.Fields(fields, origin);
  }

  private void count(int more, String origin) {
    values += more;
    if (values > MAX_VALUES) {
      throw faults.excess(
          origin, "there are over " + MAX_VALUES + " values, with aliases written out");
    }
  }

  private String origin(Event event) {
    return originOfLine.apply(line(event.getStartMark()));
  }

  private static int line(Optional<Mark> mark) {
    return mark.isPresent() ? mark.get().getLine() + 1 : 1;
  }
}
