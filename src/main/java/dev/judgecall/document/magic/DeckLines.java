package dev.judgecall.document.magic;

import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.Field;
import dev.judgecall.document.tree.Keys;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.ObjectState;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A zone that is given as the text of a deck list, one entry to a line. */
final class DeckLines {
    /** Comments, and the headings that deck builders put above the cards, such as "Creatures (12)". */
    private static final Pattern NO_CARD = Pattern.compile(
            "(?i)|(//|#).*|(deck|main ?(deck|board)?|commanders?|(creature|instant|artifact|enchantment|planeswalker|battle"
                    + "|land|spell|token)s|sorceries) ?(\\(\\d+\\))?:?");

    private static final Pattern OUTSIDE =
            Pattern.compile("(?i)(// ?)?(sideboard|maybeboard|companion) ?(\\(\\d+\\))?:?|SB:.*");

    private DeckLines() {}

    /** Returns a codec that also takes such a text. */
    static Codec<List<ObjectState>> orLines(Codec<List<ObjectState>> zone) {
        return Codec.of(field -> read(field, zone), zone::write, zone::schema);
    }

    private static @Nullable List<ObjectState> read(Field field, Codec<List<ObjectState>> zone) {
        String text = field.scalar();
        if (text == null || text.indexOf('\n') < 0) {
            return zone.read(field);
        }
        List<Node> entries = new ArrayList<>();
        for (String line : text.lines().map(Keys::trim).toList()) {
            if (OUTSIDE.matcher(line).matches()) {
                return field.fault(
                        Field.quoted(line) + " starts cards that are outside the game; remove them from this zone");
            }
            if (!NO_CARD.matcher(line).matches()) {
                entries.add(new Node.Scalar(Node.Kind.TEXT, line, field.node().line()));
            }
        }
        return zone.read(field.as(new Node.Sequence(entries, field.node().line())));
    }
}
