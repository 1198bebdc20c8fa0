package dev.judgecall.document.shape;

import dev.judgecall.document.tree.Keys;
import dev.judgecall.document.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lists, and mappings whose keys are the user's own. */
public final class Groups {
    public static final Codec<List<String>> TEXTS =
            Codec.of(field -> readList(field, Scalars.TEXT), Node::texts, Scalars.LINES::schema);

    /** One reference or a list of them; a single one is written bare. */
    public static final Codec<List<String>> ONE_OR_MORE = Codec.of(
            TEXTS::read, texts -> texts.size() == 1 ? Node.of(texts.get(0)) : Node.texts(texts), TEXTS::schema);

    /** YAML reads <code>{poison:3}</code> and <code>{poison 3}</code> as one key with no value. */
    private static final Pattern KEY_WITH_VALUE = Pattern.compile("(?s).*([:=]\\S.*| \\d+)");

    private Groups() {}

    /**
     * A list; one bare value is a list of one. After a faulty entry the rest are checked but not kept, so that the
     * indexes in the paths of later checks stay true.
     */
    public static <V> Codec<List<V>> list(Codec<V> item) {
        return Codec.of(
                field -> readList(field, item),
                values -> Node.list(values, item::write),
                schemas -> Schemas.arrayOf(item.schema(schemas)));
    }

    public static <V> Codec<Set<V>> set(Codec<V> item) {
        return list(item).as(LinkedHashSet::new, List::copyOf);
    }

    /** A mapping from names to values; a name with an empty value is left out. */
    public static <V> Codec<Map<String, V>> map(Codec<V> value, String example) {
        return map(value, example, false);
    }

    /** A mapping in which a name without a value would say nothing, and so is a slip. */
    public static <V> Codec<Map<String, V>> filledMap(Codec<V> value, String example) {
        return map(value, example, true);
    }

    private static <V> Codec<Map<String, V>> map(Codec<V> value, String example, boolean filled) {
        return Codec.of(
                field -> readMap(field, value, example, filled),
                values -> {
                    Node.Mapping mapping = Node.mapping();
                    values.forEach((key, each) -> mapping.put(key, value.write(each)));
                    return mapping;
                },
                schemas -> Schemas.type("object").put("additionalProperties", value.schema(schemas)));
    }

    private static <V> List<V> readList(Field field, Codec<V> item) {
        List<Node> items = field.node() instanceof Node.Sequence sequence ? sequence.items() : List.of(field.node());
        List<V> values = new ArrayList<>(items.size());
        boolean sound = true;
        for (int i = 0; i < items.size(); i++) {
            Field each = field.node() instanceof Node.Sequence ? field.item(i, items.get(i)) : field;
            if (!each.isEmpty()) {
                V value = item.read(each);
                sound &= value != null;
                if (sound && value != null) {
                    values.add(value);
                }
            }
        }
        return values;
    }

    private static <V> @Nullable Map<String, V> readMap(Field field, Codec<V> codec, String example, boolean filled) {
        if (field.node() instanceof Node.Sequence list && list.items().isEmpty()) {
            return Map.of();
        }
        if (!(field.node() instanceof Node.Mapping mapping)) {
            return field.mustBe("a mapping such as " + example);
        }
        if (mapping.entries().isEmpty()) {
            return Map.of();
        }
        int capacity = 2 * mapping.entries().size();
        Map<String, V> values = new LinkedHashMap<>(capacity);
        Map<String, Integer> lines = new HashMap<>(capacity);
        for (Node.Entry entry : mapping.entries()) {
            String key = Keys.trim(entry.key());
            Field each = field.child(key, entry);
            Integer earlier = lines.putIfAbsent(key, entry.line());
            if (earlier != null) {
                each.fault(Shape.statedTwice(earlier));
            } else if (key.isEmpty()) {
                field.fault("has an empty key; write it as in " + example);
            } else if (each.isEmpty()) {
                if (filled || KEY_WITH_VALUE.matcher(key).matches()) {
                    each.fault("has no value; write it as in " + example + ", and a name with a comma in quotes");
                }
            } else {
                V value = codec.read(each);
                if (value != null) {
                    values.put(key, value);
                }
            }
        }
        return values;
    }
}
