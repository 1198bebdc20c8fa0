package dev.judgecall.document.tree;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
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

/** Reads one YAML document from the parser's events, so that a scalar keeps its spelling and no tag builds anything. */
public final class YamlParser {
    private static final int BUFFER = 8192;
    private static final LoadSettings SETTINGS = LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(BUFFER)
            .build();
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final Set<String> BOOLEANS = Set.of("true", "True", "TRUE", "false", "False", "FALSE");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?");
    private static final char NO_BREAK = 0xA0;

    /** Text copied from a web page has no-break spaces where YAML needs plain ones. */
    private static final Pattern PASTED_SPACE = Pattern.compile("(?<=^|[-:,\\s\\xA0])\\xA0");

    private final String text;
    private final int firstLine;
    private final Parser parser;
    private final Budget budget = new Budget();
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();
    private int line;
    private String lastKey = "";

    /** The characters read since the last event or line break. */
    private int unbroken;

    private record Anchored(Node node, Budget.Use use) {}

    private YamlParser(String text, int firstLine) {
        this.text = text;
        this.firstLine = firstLine;
        line = firstLine;
        parser = new ParserImpl(SETTINGS, new StreamReader(SETTINGS, new Metered(text)));
    }

    /** Parses one document whose text starts at the given line of its file, or throws a {@link SyntaxException}. */
    public static Node parse(String text, int firstLine) {
        String spaced =
                text.indexOf(NO_BREAK) < 0 ? text : PASTED_SPACE.matcher(text).replaceAll(" ");
        return new YamlParser(spaced, firstLine).document();
    }

    private Node document() {
        try {
            next();
            if (next().getEventId() != Event.ID.DocumentStart) {
                throw budget.fault(line, "the document is empty");
            }
            Node root = value(next());
            next();
            if (next().getEventId() != Event.ID.StreamEnd) {
                throw budget.fault(line, "more text follows the end of the document; put --- between documents");
            }
            return root;
        } catch (MarkedYamlEngineException e) {
            YamlAdvice advice = YamlAdvice.about(e, text);
            throw budget.fault(firstLine + advice.line(), "this is not valid YAML: " + advice.text());
        } catch (ReaderException e) {
            int place = Math.max(0, text.indexOf(e.getCodePoint()));
            throw budget.fault(
                    firstLine
                            + (int) text.chars()
                                    .limit(place)
                                    .filter(c -> c == '\n')
                                    .count(),
                    String.format(
                            Locale.ROOT,
                            "the character U+%04X is not text; remove it, or check that this file is YAML or JSON",
                            e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            // The scanner reports an escape that is no character as an IllegalArgumentException.
            throw budget.fault(line, "this is not valid YAML; check the quotes, escapes and directives here");
        }
    }

    private Event next() {
        Event event = parser.next();
        unbroken = 0;
        if (event.getStartMark().isPresent()) {
            line = firstLine + event.getStartMark().get().getLine();
        }
        return event;
    }

    private Node value(Event event) {
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw budget.fault(
                        line,
                        "*" + alias.getAlias().getValue() + " is an alias of no earlier anchor; put it in quotes");
            }
            budget.repeat(anchored.use(), line);
            return anchored.node();
        }
        if (event instanceof NodeEvent named && named.getAnchor().isPresent()) {
            Budget.Use mark = budget.mark();
            Node node = spelledOut(event);
            anchors.put(named.getAnchor().get().getValue(), new Anchored(node, budget.since(mark)));
            return node;
        }
        return spelledOut(event);
    }

    private Node spelledOut(Event event) {
        if (event instanceof ScalarEvent scalar) {
            budget.count(scalar.getValue().length(), line);
            boolean bare = scalar.isPlain() && scalar.getTag().isEmpty();
            return new Node.Scalar(bare ? kindOf(scalar.getValue()) : Node.Kind.TEXT, scalar.getValue(), line);
        }
        budget.count(0, line);
        return event.getEventId() == Event.ID.MappingStart ? mapping(line) : sequence(line);
    }

    private static Node.Kind kindOf(String plain) {
        if (NULLS.contains(plain)) {
            return Node.Kind.NULL;
        }
        if (BOOLEANS.contains(plain)) {
            return Node.Kind.BOOLEAN;
        }
        return plain.charAt(0) <= '9' && NUMBER.matcher(plain).matches() ? Node.Kind.NUMBER : Node.Kind.TEXT;
    }

    private Node sequence(int start) {
        List<Node> items = new ArrayList<>(2);
        for (Event event = next(); event.getEventId() != Event.ID.SequenceEnd; event = next()) {
            budget.enter(null, items.size(), line);
            items.add(value(event));
            budget.leave();
        }
        return new Node.Sequence(items, start);
    }

    private Node mapping(int start) {
        List<Node.Entry> entries = new ArrayList<>(4);
        List<Node> merged = new ArrayList<>(0);
        String under = lastKey;
        BitSet bare = new BitSet(0);
        for (Event event = next(); event.getEventId() != Event.ID.MappingEnd; event = next()) {
            int keyLine = line;
            String key = key(event);
            budget.enter(key, entries.size(), keyLine);
            lastKey = key;
            Event first = next();
            bare.set(entries.size(), lacksColon(event, first));
            Node value = value(first);
            budget.leave();
            if (key.equals("<<")) {
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
            } else {
                entries.add(new Node.Entry(key, value, keyLine));
            }
        }
        lastKey = "";
        List<Node.Entry> whole = bare.isEmpty() ? entries : YamlCommas.joined(under, entries, bare);
        if (!merged.isEmpty()) {
            merge(merged, whole);
        }
        return new Node.Mapping(whole, start);
    }

    /** The events do not tell a key with no value from a key with no colon, but the text after the key does. */
    private boolean lacksColon(Event key, Event value) {
        if (!(value instanceof ScalarEvent empty)
                || !empty.isPlain()
                || !empty.getValue().isEmpty()) {
            return false;
        }
        Mark end = key.getEndMark().orElseThrow();
        int[] buffer = end.getBuffer();
        int at = end.getPointer();
        while (at < buffer.length && Character.isWhitespace(buffer[at])) {
            at++;
        }
        return at < buffer.length && (buffer[at] == ',' || buffer[at] == '}');
    }

    private String key(Event event) {
        if (event instanceof ScalarEvent scalar && scalar.getAnchor().isEmpty()) {
            return keys.computeIfAbsent(scalar.getValue(), same -> same);
        }
        if (event instanceof AliasEvent || event instanceof ScalarEvent) {
            if (value(event) instanceof Node.Scalar scalar) {
                return scalar.text();
            }
        }
        throw budget.fault(line, "a key must be plain text; put text that starts with { or [ in quotes");
    }

    private void merge(List<Node> merged, List<Node.Entry> entries) {
        Set<String> taken = new HashSet<>();
        entries.forEach(entry -> taken.add(Keys.fold(entry.key())));
        for (Node node : merged) {
            if (!(node instanceof Node.Mapping mapping)) {
                throw budget.fault(node.line(), "<< merges mappings only; give it an alias of a mapping");
            }
            for (Node.Entry entry : mapping.entries()) {
                if (taken.add(Keys.fold(entry.key()))) {
                    entries.add(entry);
                }
            }
        }
    }

    /** Stops the scanner inside an overlong text, which it would otherwise buffer in quadratic time. */
    private final class Metered extends StringReader {
        Metered(String source) {
            super(source);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            // The scanner overruns a full buffer that ends in half a surrogate pair, so one place is left free.
            int count = super.read(into, offset, Math.max(1, length - 1));
            for (int i = 0; i < count; i++) {
                unbroken = into[offset + i] == '\n' ? 0 : unbroken + 1;
            }
            if (unbroken > 4 * DocumentLimits.TEXT) {
                throw budget.textTooLong(line);
            }
            return count;
        }
    }
}
