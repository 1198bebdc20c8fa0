package dev.judgecall.document.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Mends the names that YAML has split at their commas. In <code>{card: Odo, the Slow}</code> the second part arrives as
 * a key that has no colon.
 */
final class YamlCommas {
    /** No name is longer, and joining without end would take quadratic time. */
    private static final int LONGEST = 500;
    /** The keys whose value must name something, so that a wrong join cannot pass unseen. */
    private static final Set<String> NAMING = Set.of(
            "card",
            "copyof",
            "object",
            "source",
            "to",
            "about",
            "pick",
            "face",
            "attachedto",
            "attacking",
            "blocking",
            "pairedwith",
            "targets",
            "destroy",
            "sacrifice",
            "tap",
            "untap",
            "phaseout");
    /** The mappings whose own keys are names. */
    private static final Set<String> BY_NAME = Set.of("cards", "objects", "attack", "block", "commanderdamage", "pick");
    /** What is rather a key whose value or colon was forgotten. */
    private static final Pattern SLIP = Pattern.compile("[a-z]\\w*|.*([:=].*| \\d+)");

    private YamlCommas() {}

    /**
     * Returns the entries with each part joined to its name.
     *
     * @param under the key of the mapping itself
     * @param bare the places of the entries that have no colon
     */
    static List<Node.Entry> joined(String under, List<Node.Entry> entries, BitSet bare) {
        boolean byName = BY_NAME.contains(Keys.fold(under));
        List<Node.Entry> joined = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Node.Entry entry = entries.get(i);
            Node.Entry last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            Node.Entry both = null;
            if (last != null
                    && byName
                    && last.key().length() < LONGEST
                    && bare.get(i - 1)
                    && last.value().isNull()) {
                both = new Node.Entry(last.key() + ", " + entry.key(), entry.value(), last.line());
            } else if (last != null
                    && bare.get(i)
                    && !SLIP.matcher(entry.key()).matches()
                    && (NAMING.contains(Keys.fold(last.key())) || (byName && endsName(entries, bare, i)))) {
                both = continued(last, entry.key());
            }
            if (both == null) {
                joined.add(entry);
            } else {
                joined.set(joined.size() - 1, both);
            }
        }
        return joined;
    }

    /** Between two entries whose keys are names, a part could belong to either, so only the last one ends a value. */
    private static boolean endsName(List<Node.Entry> entries, BitSet bare, int at) {
        return bare.nextClearBit(at) >= entries.size();
    }

    private static Node.@Nullable Entry continued(Node.Entry entry, String part) {
        return entry.value() instanceof Node.Scalar name
                        && name.kind() == Node.Kind.TEXT
                        && name.text().length() < LONGEST
                ? new Node.Entry(
                        entry.key(),
                        new Node.Scalar(Node.Kind.TEXT, name.text() + ", " + part, name.line()),
                        entry.line())
                : null;
    }
}
