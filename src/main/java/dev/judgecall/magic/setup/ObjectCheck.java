package dev.judgecall.magic.setup;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.object.Printed;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.CopiedValues;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.setup.TypedReferences.To;
import dev.judgecall.magic.type.TypeLines;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks objects in two steps: first each gets its card and ids, and then they can refer to each other. */
final class ObjectCheck {
    private static final Set<String> SECTORS = Set.of("alpha", "beta", "gamma");
    private static final List<String> COLOR_WORDS = List.of("white", "blue", "black", "red", "green");
    private static final List<String> CHOSEN = List.of("color", "type", "player", "name", "mode", "number");

    private final Directory directory;
    private final CardLookup cards;
    private final TypedCards typedCards;
    private final TypedReferences references;
    private final Faults faults;
    private long objects;
    private long unknownCards;

    /** An entry of a zone, with the ids that it stands for. The card is null for unknown cards and after a fault. */
    record Entry(
            ObjectState typed,
            Zone zone,
            Place place,
            List<String> ids,
            @Nullable Card card) {}

    ObjectCheck(Directory directory, CardLookup cards, TypedReferences references, Faults faults) {
        this.directory = directory;
        this.cards = cards;
        typedCards = new TypedCards(cards, faults);
        this.references = references;
        this.faults = faults;
    }

    /** Keeps the object's own ids from being given to an earlier object by default. */
    void reserve(ObjectState object, Place place) {
        Integer count = object.count();
        objects += count == null ? 1 : Math.max(1, count);
        faults.limit(count == null ? place : place.in("count"), objects, PositionLimits.OBJECTS, "objects");
        String id = object.id();
        if (id != null && id.length() <= PositionLimits.NAME) {
            directory.reserve(id);
            if (count != null) {
                numbered(id, count).forEach(directory::reserve);
            }
        }
    }

    List<@Nullable ObjectState> rejoined(List<ObjectState> zone, Place place) {
        return typedCards.rejoined(zone, place);
    }

    Entry identify(ObjectState typed, Zone zone, Place place) {
        ObjectState object = typedCards.asMeant(typed);
        Card card = null;
        if (object.unknown() == 0) {
            card = cards.of(object, place);
        } else {
            checkUnknown(object, zone, place);
        }
        faults.limit(place.in("merged"), object.merged().size(), PositionLimits.ENTRIES, "components");
        object.merged().forEach(part -> cards.of(part, place.in("merged")));
        if (!object.merged().isEmpty() && zone != Zone.BATTLEFIELD) {
            faults.add(
                    place.in("merged"), "only a permanent is made of several cards; list each in this zone by itself");
        }
        Integer count = object.count();
        if (count != null) {
            faults.atLeast(place, "count", count, 0);
        }
        String id = object.id();
        List<String> ids;
        if (id != null) {
            ids = claim(id, count, card, place);
        } else {
            ids = object.unknown() == 0 ? invent(stem(object, card), count, card) : List.of();
        }
        if (object.token() || (card != null && BuiltIn.isToken(card))) {
            directory.noteTokens(ids);
        }
        return new Entry(object, zone, place, ids, card);
    }

    /** Returns the objects that the entry stands for, in normal form. */
    List<ObjectState> normal(Entry entry, To hosts) {
        ObjectState typed = entry.typed();
        if (typed.unknown() != 0) {
            return List.of(typed);
        }
        checkState(entry);
        ObjectState object = withCopiedValues(withReferences(entry, hosts), entry);
        if (typed.id() != null && typed.count() == null) {
            return List.of(object);
        }
        long carried = (long) object.blocking().size()
                + object.counters().size()
                + object.designations().size()
                + object.counterTimestamps().size()
                + object.usedThisTurn().size();
        references.count(carried * entry.ids().size(), entry.place());
        ObjectState.Builder alike = ObjectState.builder().from(object).count(null);
        List<ObjectState> all = new ArrayList<>(entry.ids().size());
        for (String id : entry.ids()) {
            all.add(alike.id(id).build());
        }
        return all;
    }

    /** The normal form of a copy holds the values that it copies, so that it needs no second card. */
    private ObjectState withCopiedValues(ObjectState object, Entry entry) {
        object.copies()
                .forEach(copy ->
                        faults.fits(entry.place(), "copies", copy.values().text(), PositionLimits.TEXT));
        if (object.copyOf() == null || !object.copies().isEmpty()) {
            return object;
        }
        if (entry.zone() != Zone.BATTLEFIELD) {
            faults.add(
                    entry.place().in("copyOf"),
                    "only a permanent can be a copy of another card; remove this, or use `copy: true` for a copy of a spell");
        }
        Card original =
                cards.of(ObjectState.of(object.copyOf()).build(), entry.place().in("copyOf"));
        if (original == null) {
            return object;
        }
        Face face = Objects.requireNonNullElse(original.otherFace(object.copyOf()), original.front());
        return ObjectState.builder()
                .from(object)
                .addCopies(CopiedValues.builder()
                        .values(Printed.stating(face).build())
                        .build())
                .build();
    }

    private void checkUnknown(ObjectState object, Zone zone, Place place) {
        faults.atLeast(place, "unknown", object.unknown(), 0);
        unknownCards += Math.max(0, object.unknown());
        faults.limit(place, unknownCards, PositionLimits.UNKNOWN_CARDS, "unknown cards");
        if (zone == Zone.BATTLEFIELD || zone == Zone.STACK) {
            faults.add(
                    place, "an object on the " + zone + " cannot be unknown; name its card, or use `faceDown: true`");
        } else if (object.card() != null || object.type() != null || object.count() != null) {
            faults.add(place, "`unknown` stands for whole cards; put `card`, `type` or `count` in an entry of its own");
        }
    }

    private List<String> claim(String id, @Nullable Integer count, @Nullable Card card, Place place) {
        if (!faults.fits(place, "id", id, PositionLimits.NAME)) {
            return List.of();
        }
        if (id.isBlank()) {
            faults.add(place.in("id"), "the id is empty; give one, or leave `id` out");
        }
        List<String> ids = count == null ? List.of(id) : numbered(id, count);
        if (count != null) {
            checkClaim(id, directory.addGroup(id, ids), place);
        }
        for (String each : ids) {
            checkClaim(each, directory.addObject(each, card), place);
        }
        return ids;
    }

    private void checkClaim(String id, boolean free, Place place) {
        if (directory.isPlayer(id)) {
            faults.add(place.in("id"), Faults.quote(id) + " is a player's name; give the object another id");
        } else if (!free) {
            faults.add(place.in("id"), "two objects have the id " + Faults.quote(id) + "; give each its own");
        }
    }

    private List<String> invent(String stem, @Nullable Integer count, @Nullable Card card) {
        List<String> ids = new ArrayList<>(1);
        boolean grouped = count != null && directory.isFree(stem);
        for (int i = 0; i < (count == null ? 1 : count); i++) {
            String id = directory.freeId(stem, count != null);
            directory.addObject(id, card);
            ids.add(id);
        }
        if (grouped) {
            directory.addGroup(stem, ids);
        }
        return ids;
    }

    private static String stem(ObjectState object, @Nullable Card card) {
        String name = card == null ? Objects.requireNonNullElse(object.card(), "") : Names.front(card.name());
        String stem = Names.slug(name.isEmpty() && object.token() ? "token" : name);
        // The id must itself be within the limit when the state is read again.
        return stem.substring(0, Math.min(stem.length(), PositionLimits.NAME / 2));
    }

    private static List<String> numbered(String id, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> id + "-" + number)
                .toList();
    }

    private void checkState(Entry entry) {
        ObjectState object = entry.typed();
        Place place = entry.place();
        faults.atLeast(place, "damage", object.damage(), 0);
        faults.atLeast(place, "regenerationShields", object.regenerationShields(), 0);
        faults.atLeast(place, "commanderCasts", object.commanderCasts(), 0);
        faults.number(place, "timestamp", object.timestamp());
        faults.limit(place.in("with"), object.with().size(), PositionLimits.NAME, "costs");
        ManaCheck.spent(object.manaSpent(), place.in("manaSpent"), faults);
        faults.number(place, "worldSince", object.worldSince());
        if (entry.zone() != Zone.BATTLEFIELD) {
            onlyForPermanents(object.damage() > 0, place, "damage");
            onlyForPermanents(object.attacking() != null, place, "attacking");
            onlyForPermanents(!object.blocking().isEmpty(), place, "blocking");
        }
    }

    private void onlyForPermanents(boolean stated, Place place, String field) {
        if (stated) {
            faults.add(
                    place.in(field),
                    "only a permanent has `" + field + "`; remove it, or list the object under `battlefield`");
        }
    }

    /** Copies the object only if something in it is not normal already. */
    private ObjectState withReferences(Entry entry, To hosts) {
        ObjectState typed = entry.typed();
        Place place = entry.place();
        To others = hosts == To.FUTURE ? hosts : To.OBJECT;
        String owner = references.playerIfAny(typed.owner(), place, "owner");
        String phasedOutUnder = references.playerIfAny(typed.phasedOutUnder(), place, "phasedOutUnder");
        references.playerIfAny(typed.defendingPlayer(), place, "defendingPlayer");
        String protector = references.playerIfAny(typed.protector(), place, "protector");
        String attachedTo = references.oneIfAny(typed.attachedTo(), hosts, place, "attachedTo");
        String attacking = references.oneIfAny(typed.attacking(), hosts, place, "attacking");
        String pairedWith = references.oneIfAny(typed.pairedWith(), others, place, "pairedWith");
        List<String> blocking = references.each(typed.blocking(), others, place, "blocking");
        Map<String, Long> counters = CounterKinds.checked(typed.counters(), 0, place.in("counters"), faults);
        Map<String, Long> stamps = CounterKinds.checked(
                typed.counterTimestamps(), -PositionLimits.NUMBER, place.in("counterTimestamps"), faults);
        Map<String, String> chosen =
                typed.chosen().isEmpty() ? typed.chosen() : chosen(typed.chosen(), place.in("chosen"));
        Set<String> designations = keys(typed.designations());
        String sector = sector(typed.sector(), place);
        Card card = entry.card();
        boolean token = typed.token() || (card != null && BuiltIn.isToken(card));
        if (token == typed.token()
                && Objects.equals(owner, typed.owner())
                && Objects.equals(phasedOutUnder, typed.phasedOutUnder())
                && Objects.equals(protector, typed.protector())
                && Objects.equals(attachedTo, typed.attachedTo())
                && Objects.equals(attacking, typed.attacking())
                && Objects.equals(pairedWith, typed.pairedWith())
                && Objects.equals(sector, typed.sector())
                && blocking.equals(typed.blocking())
                && counters.equals(typed.counters())
                && stamps.equals(typed.counterTimestamps())
                && chosen.equals(typed.chosen())
                && designations.equals(typed.designations())) {
            return typed;
        }
        return ObjectState.builder()
                .from(typed)
                .token(token)
                .owner(owner)
                .phasedOutUnder(phasedOutUnder)
                .protector(protector)
                .attachedTo(attachedTo)
                .attacking(attacking)
                .pairedWith(pairedWith)
                .sector(sector)
                .blocking(blocking)
                .counters(counters)
                .counterTimestamps(stamps)
                .chosen(chosen)
                .designations(designations)
                .build();
    }

    static Set<String> keys(Set<String> words) {
        return words.isEmpty()
                ? words
                : words.stream().map(Names::key).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private @Nullable String sector(@Nullable String typed, Place place) {
        String sector = typed == null ? null : Names.key(typed);
        if (sector != null && !SECTORS.contains(sector)) {
            faults.add(place.in("sector"), Faults.quote(sector) + " is not a sector; use alpha, beta or gamma");
        }
        return sector;
    }

    private Map<String, String> chosen(Map<String, String> typed, Place place) {
        Map<String, String> chosen = new LinkedHashMap<>();
        typed.forEach((typedKind, value) -> {
            String kind = Names.key(typedKind).replace("colour", "color");
            if (!CHOSEN.contains(kind)) {
                String mend = faults.mend(kind, CHOSEN::stream, "use color, type, player, name, mode or number");
                faults.add(place.in(typedKind), Faults.quote(typedKind) + " is not something that is chosen; " + mend);
            }
            chosen.put(
                    kind,
                    switch (kind) {
                        case "color" -> color(value, place);
                        case "type" -> TypeLines.capitalised(value.strip());
                        case "player" -> references.player(value, place, kind);
                        default -> value;
                    });
        });
        return chosen;
    }

    private String color(String typed, Place place) {
        String key = Names.key(typed);
        for (Color color : Color.values()) {
            if (key.equalsIgnoreCase(color.name()) || COLOR_WORDS.indexOf(key) == "WUBRG".indexOf(color.name())) {
                return color.name();
            }
        }
        faults.add(place.in("color"), Faults.quote(typed) + " is not a color; use W, U, B, R or G");
        return typed;
    }
}
