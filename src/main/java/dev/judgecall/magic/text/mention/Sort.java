package dev.judgecall.magic.text.mention;

import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What kind of thing some words speak of, as far as they say.
 *
 * @param kinds it is one of these
 * @param types the card types that were named or follow from a subtype; empty if none was
 */
public record Sort(Set<Kind> kinds, Set<CardType> types, Set<String> subtypes, boolean token, boolean plural) {
    /** What an instruction must know before it can act on something. A card is one in none of the shared zones of play. */
    public enum Kind {
        PLAYER,
        PERMANENT,
        CARD,
        SPELL,
        ABILITY;

        static Kind in(Zone zone) {
            return zone == Zone.BATTLEFIELD ? PERMANENT : zone == Zone.STACK ? SPELL : CARD;
        }
    }

    /** How well a noun fits something that was spoken of, from the worst. */
    public enum Fit {
        NO,
        POSSIBLE,
        NAMED
    }

    public static final Sort PLAYER = of(Kind.PLAYER);
    public static final Sort PERMANENT = of(Kind.PERMANENT);
    public static final Sort CARD = of(Kind.CARD);
    public static final Sort OBJECT = of(Kind.PERMANENT, Kind.CARD, Kind.SPELL, Kind.ABILITY);
    public static final Sort ANYTHING = of(Kind.values());

    public static Sort of(Kind... kinds) {
        return new Sort(Set.of(kinds), Set.of(), Set.of(), false, false);
    }

    /** Returns the sort of one object that fits the description. With no zone, its filter says what it can be. */
    public static Sort of(@Nullable Zone zone, Filter filter) {
        List<Filter> named = new ArrayList<>();
        collect(filter, named);
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        if (named.contains(Quality.SPELL)) {
            kinds.add(Kind.SPELL);
        }
        if (named.contains(Quality.ACTIVATED_ABILITY) || named.contains(Quality.TRIGGERED_ABILITY)) {
            kinds.add(Kind.ABILITY);
        }
        if (kinds.isEmpty()) {
            kinds.addAll(
                    zone != null ? Set.of(Kind.in(zone)) : named.contains(Quality.CARD) ? CARD.kinds : OBJECT.kinds);
        }
        Set<CardType> types = EnumSet.noneOf(CardType.class);
        List<String> subtypes = new ArrayList<>(0);
        for (Filter part : named) {
            if (part instanceof Filter.OfType type) {
                types.add(type.type());
            } else if (part instanceof Filter.OfSubtype subtype) {
                subtypes.add(subtype.subtype());
            }
        }
        return new Sort(kinds, Set.of(), Set.of(), named.contains(Quality.TOKEN), false)
                .with(new TypeLine(Set.of(), types, subtypes));
    }

    private static void collect(Filter filter, List<Filter> named) {
        if (filter instanceof Filter.All all) {
            all.parts().forEach(part -> collect(part, named));
        } else if (filter instanceof Filter.AnyOf any) {
            any.parts().forEach(part -> collect(part, named));
        } else {
            named.add(filter);
        }
    }

    /** Returns this sort, known to have those types too. */
    public Sort with(TypeLine line) {
        Set<CardType> all = union(types, line.types());
        line.subtypes().forEach(subtype -> all.add(Subtypes.family(subtype)));
        return new Sort(kinds, all, union(subtypes, line.subtypes()), token, plural);
    }

    /** Returns the sort of something that is of this sort or of that. */
    public Sort or(Sort other) {
        return new Sort(
                union(kinds, other.kinds),
                union(types, other.types),
                union(subtypes, other.subtypes),
                token || other.token,
                plural || other.plural);
    }

    public Sort several(boolean many) {
        return new Sort(kinds, types, subtypes, token, many);
    }

    /** Returns the sort of a token that is, or is copied from, something of this sort. */
    public Sort asToken() {
        return new Sort(PERMANENT.kinds, types, subtypes, true, plural);
    }

    public boolean players() {
        return kinds.equals(PLAYER.kinds);
    }

    public boolean mayBePlayer() {
        return kinds.contains(Kind.PLAYER);
    }

    /** Returns how well the noun fits something of this sort, which an instruction or event may have moved since. */
    Fit fit(Sort noun, @Nullable Zone movedTo) {
        Fit ofTypes = typesFit(noun);
        if (!Collections.disjoint(kinds, noun.kinds) || (movedTo != null && noun.kinds.contains(Kind.in(movedTo)))) {
            return ofTypes;
        }
        // A creature spell may be called "that creature", and a permanent or spell "that card".
        boolean loosely = noun.kinds.contains(Kind.CARD)
                ? ofTypes != Fit.NO && !token
                : ofTypes == Fit.NAMED && !noun.types.isEmpty() && noun.kinds.contains(Kind.PERMANENT);
        return loosely && !players() ? Fit.POSSIBLE : Fit.NO;
    }

    private Fit typesFit(Sort noun) {
        if (!noun.types.isEmpty() && !types.isEmpty() && Collections.disjoint(types, noun.types)) {
            return Fit.NO;
        }
        boolean named = noun.subtypes.isEmpty()
                ? noun.types.isEmpty() || !types.isEmpty()
                : !Collections.disjoint(subtypes, noun.subtypes);
        return named && (token || !noun.token) ? Fit.NAMED : Fit.POSSIBLE;
    }

    private static <T> Set<T> union(Collection<T> first, Collection<T> second) {
        Set<T> all = new HashSet<>(first);
        all.addAll(second);
        return all;
    }
}
