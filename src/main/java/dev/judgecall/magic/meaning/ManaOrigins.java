package dev.judgecall.magic.meaning;

import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.object.GameObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where mana came from, as far as text asks. The mana says so in its rider, and a spell counts it among what was spent. */
public final class ManaOrigins {

    /** The subtypes of a source that are remembered. */
    public static final List<String> KINDS = List.of("Treasure", "Cave", "Desert");

    /** Begins the key of what one source produced, which goes on with its id. */
    public static final String FROM = "from ";

    private static final String PRODUCED = "This mana is from this permanent.";

    private ManaOrigins() {}

    /** Returns the rider with the sentences that tell of the source. */
    public static String rider(String rider, @Nullable GameObject source) {
        if (source == null) {
            return rider;
        }
        Stream<String> kinds =
                KINDS.stream().filter(source.characteristics()::is).map(ManaOrigins::sentence);
        boolean asks = source.shownFace().text().contains("mana produced by");
        return Stream.concat(Stream.of(rider, asks ? PRODUCED : ""), kinds)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Returns whether the mana must keep the id of its source. */
    public static boolean namesSource(String rider) {
        return rider.contains(PRODUCED);
    }

    /** Returns what the mana counts as among that which was spent, beside its type. */
    public static List<String> of(Mana mana) {
        return Stream.concat(
                        KINDS.stream().filter(kind -> mana.rider().contains(sentence(kind))),
                        namesSource(mana.rider()) ? Stream.of(FROM + mana.source()) : Stream.empty())
                .toList();
    }

    public static boolean isOrigin(String key) {
        return KINDS.contains(key) || key.startsWith(FROM);
    }

    private static String sentence(String kind) {
        return "This mana is from a " + kind + ".";
    }
}
