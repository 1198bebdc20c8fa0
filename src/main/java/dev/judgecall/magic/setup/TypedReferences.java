package dev.judgecall.magic.setup;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.card.Card;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns references as typed into ids and exact names of players. */
final class TypedReferences {
    private static final int EXAMPLES = 4;
    private static final int MOST_PARTS = 4;

    private final Directory directory;
    private final Faults faults;
    private final Set<String> lastKnown;
    private final boolean someoneLeft;
    private long spelledOut;

    /** What a field can refer to. */
    enum To {
        OBJECT,
        /** An object or a player. */
        ANYTHING,
        /** Anything, even what is gone from the game and has last known information. */
        REMEMBERED,
        /** As the last, or what may have left the game with its owner (800.4a). */
        SOURCE,
        /** Anything, even a token that is still to be made: the engine looks for what is not here. */
        FUTURE,
        /** As the last, and what is ambiguous now is left to the engine too. */
        ANSWER
    }

    TypedReferences(Directory directory, Faults faults, Set<String> lastKnown, boolean someoneLeft) {
        this.directory = directory;
        this.faults = faults;
        this.lastKnown = lastKnown;
        this.someoneLeft = someoneLeft;
    }

    String player(String typed, Place place, String field) {
        if (directory.isPlayer(typed)) {
            return typed;
        }
        List<String> like = directory.playersLike(typed);
        if (like.size() == 1) {
            return like.get(0);
        }
        String mend = faults.mend(typed, directory.players()::stream, "the players are " + some(directory.players()));
        faults.add(place.in(field), "no player is called " + Faults.quote(typed) + "; " + mend);
        return typed;
    }

    @Nullable
    String playerIfAny(@Nullable String typed, Place place, String field) {
        return typed == null ? null : player(typed, place, field);
    }

    String one(String typed, To kind, Place place, String field) {
        List<String> all = all(typed, kind, place.in(field));
        if (all.size() == 1) {
            return all.get(0);
        }
        faults.add(
                place.in(field),
                Faults.quote(typed) + " stands for " + all.size() + " objects, and one is needed here"
                        + (all.isEmpty() ? "" : "; name one, such as " + all.get(0)));
        return typed;
    }

    @Nullable
    String oneIfAny(@Nullable String typed, To kind, Place place, String field) {
        return typed == null ? null : one(typed, kind, place, field);
    }

    List<String> each(List<String> typed, To kind, Place place, String field) {
        if (typed.isEmpty()) {
            return typed;
        }
        List<String> all = new ArrayList<>(typed.size());
        for (int first = 0; first < typed.size(); ) {
            int end = endOfName(typed, first);
            String name = end == first + 1 ? typed.get(first) : String.join(", ", typed.subList(first, end));
            all.addAll(all(name, kind, new Place(place, field, typed.size() == 1 ? -1 : first)));
            first = end;
        }
        return all;
    }

    /** YAML splits an unquoted name at its commas. Neighbours are one name if it fits, and they do not each fit. */
    private int endOfName(List<String> typed, int first) {
        boolean eachFits = fits(typed.get(first));
        for (int end = first + 2; end <= Math.min(typed.size(), first + MOST_PARTS); end++) {
            eachFits &= fits(typed.get(end - 1));
            if (!eachFits && fits(String.join(", ", typed.subList(first, end)))) {
                return end;
            }
        }
        return first + 1;
    }

    private boolean fits(String typed) {
        return directory.isExact(typed) || !directory.objectsLike(typed).isEmpty();
    }

    /** Returns a map whose keys are references under what they stand for. */
    <V> Map<String, V> keys(Map<String, V> typed, To kind, Place place) {
        if (typed.isEmpty()) {
            return typed;
        }
        Map<String, V> resolved = new LinkedHashMap<>();
        typed.forEach((key, value) -> {
            for (String id : all(key, kind, place.in(key))) {
                if (resolved.put(id, value) != null) {
                    faults.add(place.in(key), Faults.quote(id) + " is listed twice; keep one entry");
                }
            }
        });
        return resolved;
    }

    List<String> all(String typed, To kind, Place place) {
        String exact = directory.isExact(typed) ? typed : loose(typed, kind, place);
        if (kind == To.OBJECT && directory.isPlayer(exact)) {
            faults.add(place, Faults.quote(exact) + " is a player, and an object is needed here; use an object's id");
        }
        List<String> members = directory.members(exact);
        count(members.size(), place);
        return members;
    }

    boolean isExact(String reference) {
        return directory.isExact(reference);
    }

    /** Returns a card's name as the card spells it, if the position has such a card. */
    String cardName(String typed) {
        List<String> like = directory.objectsLike(typed);
        Card card = like.isEmpty() ? null : directory.cards().get(like.get(0));
        if (card == null) {
            return typed;
        }
        Face back = card.back();
        return back != null && Names.key(back.name()).equals(Names.key(typed))
                ? back.name()
                : card.front().name();
    }

    /** Returns the half or second face that a reference names, if it is no id. */
    @Nullable
    String faceName(String typed) {
        List<String> like = directory.isExact(typed) ? List.of() : directory.objectsLike(typed);
        Card card = like.isEmpty() ? null : directory.cards().get(like.get(0));
        Face face = card == null ? null : card.otherFace(typed);
        return face == null ? null : face.name();
    }

    /** Counts references that the normal form will hold. */
    void count(long references, Place place) {
        spelledOut += references;
        faults.limit(place, spelledOut, PositionLimits.REFERENCES, "references to objects");
    }

    private String loose(String typed, To kind, Place place) {
        boolean remembered = kind == To.REMEMBERED || kind == To.SOURCE;
        if (remembered && lastKnown.contains(typed)) {
            return typed;
        }
        List<String> like = directory.objectsLike(typed);
        List<String> players = kind == To.OBJECT && !like.isEmpty() ? List.of() : directory.playersLike(typed);
        boolean mayBeGone = kind == To.SOURCE && someoneLeft;
        int meanings = like.size() + players.size();
        // The default id of a card that has left must not be taken for the name of another.
        if (mayBeGone && typed.equals(Names.slug(typed))) {
            return typed;
        }
        if (meanings == 1) {
            return like.isEmpty() ? players.get(0) : like.get(0);
        }
        if (meanings > 1
                && kind == To.FUTURE
                && players.isEmpty()
                && directory.areTokens(like)
                && !directory.isExact(Names.key(typed))) {
            // It means the newest of them when the action is taken.
            return typed;
        }
        if (meanings > 1 && kind != To.ANSWER) {
            String examples = some(Stream.concat(players.stream(), like.stream())
                    .limit(EXAMPLES + 1)
                    .toList());
            faults.add(place, Faults.quote(typed) + " could be any of " + examples + "; use an id");
        } else if (!mayBeGone && kind != To.FUTURE && kind != To.ANSWER) {
            String mend = faults.mend(
                    typed,
                    () -> Stream.concat(directory.objectReferences(), directory.players().stream()),
                    "use the `id` of an object, or a card name that only one has");
            faults.add(place, "nothing in the position is called " + Faults.quote(typed) + "; " + mend);
        }
        return typed;
    }

    private static String some(Collection<String> names) {
        return names.stream().limit(EXAMPLES).map(Faults::quote).collect(Collectors.joining(", "))
                + (names.size() > EXAMPLES ? ", …" : "");
    }
}
