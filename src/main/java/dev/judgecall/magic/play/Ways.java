package dev.judgecall.magic.play;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.stack.Scripts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the ways to cast a card, and which of them an announcement names. */
final class Ways {
    /** Names the cost that an effect offers, where that is none. */
    static final String FREE = "free";

    /** Names the paying of life for one Phyrexian symbol, where the spell remembers that (702.150a). */
    static final String COMPLEATED = "compleated";

    static final String ALTERNATIVE = "alternative";

    /** Marks a card whose foretell cost is its mana cost less {2}. */
    static final String FORETOLD_FOR_LESS = "foretold for less";

    /** Names a way that needs no announcing: "You may cast this spell as though it had flash." */
    static final String FLASH = "flash";

    /** Names such a way whose permanent is sacrificed if it was needed. */
    static final String FLEETING = "fleeting flash";

    /** What a spell remembers among its costs if it is to be exiled in place of going to a graveyard. */
    static final String THEN_EXILED = "then exiled";

    static final Set<String> FACE_DOWN = Set.of("morph", "megamorph", "disguise");
    static final Set<String> TRANSFORMED = Set.of("disturb", "more than meets the eye");

    private static final Map<String, String> VARIANTS = Map.of("multikicker", "kicker", "megamorph", "morph");

    private Ways() {}

    /**
     * Returns those of the spell as it would be, and those that the card has where it is. The ones that turn the card
     * over are on its front face.
     */
    static List<Ability.Way> available(GameObject card, StackObject spell, boolean turned) {
        List<Ability.Way> ways = new ArrayList<>(0);
        List<Ability> printed = (turned ? card.identity().card().front() : spell.shownFace()).abilities();
        for (HeldAbility held : spell.characteristics().abilities()) {
            if (held.ability() instanceof Ability.Way way && (way.from() == null || granted(held, card))) {
                ways.add(way);
            }
        }
        List<HeldAbility> own = card.faceDown()
                ? printed.stream()
                        .map(ability -> new HeldAbility(ability, null, 0))
                        .toList()
                : card.characteristics().abilities();
        for (HeldAbility held : own) {
            if (held.ability() instanceof Ability.Way way
                    && !ways.contains(way)
                    && (granted(held, card) || (printed.contains(way) && (way.from() != null || turns(way.name()))))) {
                ways.add(way);
            }
        }
        String cost = spell.characteristics().face().cost();
        if (card.designated(FORETOLD_FOR_LESS) && !cost.isEmpty()) {
            String less = "{X}".repeat(cost.split("X", -1).length - 1)
                    + Price.of(cost, 0).minus(Price.generic(2), false);
            ways.add(new Ability.Way(
                    "foretell",
                    Ability.WayKind.ALTERNATIVE,
                    List.of(new Cost.Mana(less)),
                    Condition.Fact.ALWAYS,
                    Zone.EXILE,
                    false,
                    "foretell"));
        }
        if (card.zone() == Zone.GRAVEYARD) {
            List<String> names = ways.stream().map(Ability.Way::name).toList();
            ways.addAll(printed.stream()
                    .flatMap(ability -> ability instanceof Ability.Way way
                                    && !ways.contains(way)
                                    && names.contains("using " + way.name())
                            ? Stream.of(way)
                            : Stream.empty())
                    .toList());
            ways.replaceAll(way -> names.contains("using " + way.name())
                    ? new Ability.Way(
                            way.name(),
                            way.kind(),
                            way.costs(),
                            way.condition(),
                            Zone.GRAVEYARD,
                            way.flash(),
                            way.text())
                    : way);
        }
        ways.removeIf(way ->
                way.kind() == Ability.WayKind.SPECIAL_ACTION || way.name().equals("splice"));
        return ways;
    }

    /** An effect that a position states may have no source. */
    private static boolean granted(HeldAbility held, GameObject card) {
        return held.grantor() != null
                || card.identity().card().faces().stream()
                        .noneMatch(face -> face.abilities().contains(held.ability()));
    }

    static boolean turns(String name) {
        return FACE_DOWN.contains(name) || TRANSFORMED.contains(name);
    }

    /** Returns the name in lower case. The id of a spliced card keeps its own. */
    static String normal(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT);
        return name.startsWith(Scripts.SPLICE)
                ? Scripts.SPLICE + typed.strip().substring(Scripts.SPLICE.length())
                : name;
    }

    /** Two ways of one keyword are told apart by their mana: "kicker {1}{g}". */
    static String nameOf(Ability.Way way, List<Ability.Way> all) {
        boolean shared = all.stream()
                .anyMatch(other ->
                        other.name().equals(way.name()) && !other.costs().equals(way.costs()));
        return shared ? fullName(way) : way.name();
    }

    private static String fullName(Ability.Way way) {
        String mana = way.costs().stream()
                .map(cost -> cost instanceof Cost.Mana symbols ? symbols.symbols() : "")
                .collect(Collectors.joining());
        return (way.name() + " " + mana.toLowerCase(Locale.ROOT)).strip();
    }

    /** Notes on the play the ways that it names. Of two that a name fits, the first that is still unused is meant. */
    static void resolve(Play play, List<String> names, Scope scope) {
        List<Ability.Way> picked = new ArrayList<>();
        for (String name : names) {
            List<Ability.Way> fitting = play.available.stream()
                    .filter(way -> name.equals(way.name())
                            || name.equals(fullName(way))
                            || name.equals(VARIANTS.get(way.name())))
                    .sorted(Comparator.comparing(
                            way -> Collections.frequency(picked, way) >= Collections.frequency(play.available, way)))
                    .toList();
            if (!fitting.isEmpty()) {
                picked.add(fitting.get(0));
            } else if (name.equals(FREE) || name.equals(ALTERNATIVE) || name.equals("plot")) {
                play.wantsOffer = name;
            } else if (!splice(play, name, scope)) {
                play.unknownWay = name;
            }
        }
        for (Ability.Way way : picked.stream().distinct().toList()) {
            boolean twice = Collections.frequency(play.available, way) > 1 && way.kind() == Ability.WayKind.ADDITIONAL;
            Ability.Way used = twice
                    ? new Ability.Way(
                            way.name(),
                            Ability.WayKind.REPEATABLE,
                            way.costs(),
                            way.condition(),
                            way.from(),
                            way.flash(),
                            way.text())
                    : way;
            play.ways.add(new UsedWay(
                    nameOf(way, play.available),
                    used,
                    Collections.frequency(picked, way),
                    holds(
                            way,
                            way.name().equals("mayhem")
                                    ? Scope.of(scope.board(), Objects.requireNonNull(play.object()))
                                    : scope)));
        }
    }

    /** A condition that is not understood is reported, and taken to hold. */
    private static boolean holds(Ability.Way way, Scope scope) {
        return scope.holds(way.condition()) || !Understanding.whole(way.condition());
    }

    private static boolean splice(Play play, String name, Scope scope) {
        for (Map.Entry<String, Ability.Way> card : splices(play, scope).entrySet()) {
            if ((name.equals(card.getKey()) || name.equals("splice"))
                    && play.ways.stream().noneMatch(used -> used.name().equals(card.getKey()))) {
                play.ways.add(new UsedWay(card.getKey(), card.getValue(), 1, true));
                return true;
            }
        }
        return false;
    }

    /** Returns the cards in hand that can be spliced onto the spell, each by the name that announces it (702.47a). */
    static Map<String, Ability.Way> splices(Play play, Scope scope) {
        Map<String, Ability.Way> splices = new LinkedHashMap<>();
        for (ZoneObject card : play.player().pile(Zone.HAND).objects()) {
            for (Ability.Way way : card.characteristics().abilities(Ability.Way.class)) {
                if (way.name().equals("splice")
                        && card != play.object()
                        && scope.about(Objects.requireNonNull(play.entry)).holds(way.condition())) {
                    splices.put(Scripts.SPLICE + card.id(), way);
                }
            }
        }
        return splices;
    }
}
