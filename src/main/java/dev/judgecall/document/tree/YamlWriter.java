package dev.judgecall.document.tree;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes YAML as the docs do: an object to a line. */
public final class YamlWriter {
    private static final DumpSettings SETTINGS = DumpSettings.builder()
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .setSplitLines(false)
            .build();

    /** What a reader of YAML 1.1 or 1.2 might take for something other than text. */
    private static final Pattern NEEDS_QUOTES =
            Pattern.compile("(?is)|~|null|true|false|yes|no|on|off|y|n|<<|=|[-+.0-9].*|.*[\\p{Cc}\\p{Zl}\\p{Zp}].*");

    /** Mappings this deep are objects, actions and the like, and take one line. */
    private static final int FLOW_DEPTH = 4;

    private final StringBuilder text = new StringBuilder();
    private final Emitter emitter = new Emitter(SETTINGS, new StreamDataWriter() {
        @Override
        public void write(String part) {
            text.append(part);
        }

        @Override
        public void write(String part, int offset, int length) {
            text.append(part, offset, offset + length);
        }
    });

    private YamlWriter() {}

    /** Returns one document, ending in a line break. */
    public static String write(Node node) {
        return write(node, 0);
    }

    /** Returns a mapping or a list on one line. */
    public static String line(Node node) {
        return write(node, FLOW_DEPTH).strip();
    }

    private static String write(Node node, int depth) {
        YamlWriter writer = new YamlWriter();
        writer.emitter.emit(new StreamStartEvent());
        writer.emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        writer.emit(node, depth);
        writer.emitter.emit(new DocumentEndEvent(false));
        writer.emitter.emit(new StreamEndEvent());
        return writer.text.toString();
    }

    private void emit(Node node, int depth) {
        if (node instanceof Node.Mapping mapping) {
            boolean flat = mapping.entries().stream().allMatch(entry -> entry.value() instanceof Node.Scalar);
            FlowStyle style = style(depth >= FLOW_DEPTH || (flat && depth > 0));
            emitter.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
            for (Node.Entry entry : mapping.entries()) {
                emit(Node.of(entry.key()), depth + 1);
                emit(entry.value(), depth + 1);
            }
            emitter.emit(new MappingEndEvent());
        } else if (node instanceof Node.Sequence sequence) {
            FlowStyle style = style(sequence.items().stream().noneMatch(Node.Mapping.class::isInstance));
            emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
            sequence.items().forEach(item -> emit(item, depth + 1));
            emitter.emit(new SequenceEndEvent());
        } else if (node instanceof Node.Scalar scalar) {
            boolean quoted = scalar.kind() == Node.Kind.TEXT
                    && NEEDS_QUOTES.matcher(scalar.text()).matches();
            emitter.emit(new ScalarEvent(
                    Optional.empty(),
                    Optional.empty(),
                    new ImplicitTuple(true, true),
                    scalar.text(),
                    quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN));
        }
    }

    private static FlowStyle style(boolean flow) {
        return flow ? FlowStyle.FLOW : FlowStyle.BLOCK;
    }
}
