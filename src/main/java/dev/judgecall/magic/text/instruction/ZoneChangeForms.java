package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.ARRIVAL;
import static dev.judgecall.magic.text.phrase.Phrases.DESTINATION;
import static dev.judgecall.magic.text.phrase.Phrases.ENTRY_COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Placement.Flag;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.StatedDestination;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Instructions that put objects into another zone. */
public final class ZoneChangeForms {
    public static final Placement SHUFFLED = new Placement(Set.of(Flag.SHUFFLED), null, Map.of(), null);

    public static final String TO_HAND = "will return to the hand";
    public static final String TO_GRAVEYARD = "will return to the graveyard";
    private static final String OWNERS = "(your | their | (its|his|her) owner's | their (owners|owner)'s)";

    private ZoneChangeForms() {}

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "exile <things> [with <entry-counters>]",
                m -> move(
                        m.get(THINGS),
                        new StatedDestination(
                                Zone.EXILE, new Placement(Set.of(), null, m.or(ENTRY_COUNTERS, Map.of()), null)),
                        m));
        f.add(
                "exile [all cards from] (<whose> (graveyard|hand) | all graveyards | each opponent's graveyard | all opponents's graveyards)",
                m -> {
                    Filter whose = m.says("graveyards") && !m.says("opponents")
                            ? Quality.ANYTHING
                            : new Filter.OwnedBy(m.or(WHOSE, Ref.OPPONENTS));
                    return List.of(new Instruction.ChangeZone(
                            new Subject.Each(m.says("hand") ? Zone.HAND : Zone.GRAVEYARD, whose),
                            Zone.EXILE,
                            Placement.PLAIN));
                });
        f.add("(return|put) <things> <destination>", m -> {
            Subject subject = m.get(THINGS);
            StatedDestination to = m.words(DESTINATION).contain("attached to")
                    ? m.context().objectOf(subject, () -> m.get(DESTINATION))
                    : m.get(DESTINATION);
            // "Put" gives control to the player who is told to; "return" does too, but then the card is nearly always
            // theirs (110.2a).
            boolean yours =
                    to.zone() == Zone.BATTLEFIELD && !m.words(DESTINATION).has("under") && subject != Ref.SELF;
            // The order of several cards in a library is a choice of its own (401.4).
            NotUnderstood.require(to.zone() != Zone.LIBRARY
                    || !(m.context().sortOf(subject).plural() || subject == Ref.SEEN || subject == Ref.THOSE));
            Placement how = to.placement();
            if (m.words(DESTINATION).contain("its owner")) {
                m.context().mention(new Subject.OwnerOf(subject));
            }
            return move(
                    subject,
                    yours
                            ? new StatedDestination(
                                    to.zone(),
                                    new Placement(how.flags(), m.context().chooser(), how.counters(), how.attachedTo()))
                            : to,
                    m);
        });
        f.add("return <destination> <things>", m -> move(m.get(THINGS), m.get(DESTINATION), m));
        f.add(
                "shuffle <things> into " + OWNERS
                        + " (library|libraries) | <reference> 's owner shuffles it into their library",
                m -> move(
                        m.has(THINGS) ? m.get(THINGS) : m.get(REFERENCE),
                        new StatedDestination(Zone.LIBRARY, SHUFFLED),
                        m));
        f.add("shuffle your hand , your graveyard , and all permanents you own into your library", m -> {
            Filter yours = new Filter.OwnedBy(Ref.YOU);
            Subject all = Build.union(Stream.of(Zone.HAND, Zone.GRAVEYARD, Zone.BATTLEFIELD)
                    .<Subject>map(zone -> new Subject.Each(zone, yours))
                    .toList());
            return List.of(new Instruction.ChangeZone(all, Zone.LIBRARY, SHUFFLED));
        });
        f.add("exile <things> until <self> leaves the battlefield", m -> {
            NotUnderstood.require(!m.words(THINGS).contain("spells? | it | them | <self>"));
            Subject subject = m.get(THINGS);
            String returns = m.words(THINGS).contain("cards?") ? comesBack(m) : RuleChangeForms.RETURNS;
            Instruction waits = new Instruction.Continuous(
                    Ref.RESULT, List.of(RuleChangeForms.rule(RuleChange.RETURNS, returns)), Until.SOURCE_LEAVES);
            // If the source has left already, nothing is exiled (610.3a, 610.3b).
            List<Instruction> exile =
                    Build.join(move(subject, new StatedDestination(Zone.EXILE, Placement.PLAIN), m), List.of(waits));
            return List.of(new Instruction.If(new Condition.InZone(Ref.SELF, Zone.BATTLEFIELD), exile, List.of()));
        });
    }

    /** A card returns to the zone that it came from (610.3). */
    private static String comesBack(Match m) {
        if (m.words(THINGS).contain("from (your | a) graveyard $")) {
            NotUnderstood.require(!m.words(THINGS).contain("or | and/or"));
            return TO_GRAVEYARD;
        }
        String before = m.words().line().substring(0, m.words().start());
        NotUnderstood.require(m.words(THINGS).begin("that card $")
                && before.matches("(?s).*choose [^.]* card from it\\. (If you do, )?"));
        return TO_HAND;
    }

    /** Returns where an effect with that text brings its cards back to. */
    public static Zone returnsTo(String text) {
        return text.contains(TO_HAND) ? Zone.HAND : text.contains(TO_GRAVEYARD) ? Zone.GRAVEYARD : Zone.BATTLEFIELD;
    }

    private static List<Instruction> move(Subject subject, StatedDestination to, Match m) {
        m.context().moved(subject, to.zone());
        return List.of(new Instruction.ChangeZone(subject, to.zone(), to.placement()));
    }

    public static void destination(Phrase.Forms<StatedDestination> f) {
        f.put("(to|into) " + OWNERS + " hands?", new StatedDestination(Zone.HAND, Placement.PLAIN));
        f.put("(to|into) " + OWNERS + " graveyards?", new StatedDestination(Zone.GRAVEYARD, Placement.PLAIN));
        f.put("(to|into) the command zone", new StatedDestination(Zone.COMMAND, Placement.PLAIN));
        f.put(
                "(on top of | into) " + OWNERS + " library !(_ from the top)",
                new StatedDestination(Zone.LIBRARY, Placement.PLAIN));
        f.put(
                "on the bottom of " + OWNERS + " library",
                new StatedDestination(Zone.LIBRARY, new Placement(Set.of(Flag.BOTTOM), null, Map.of(), null)));
        f.add("(to|onto) the battlefield [<arrival>] [under " + OWNERS + " control] [<arrival>]", m -> {
            Placement how = merged(m.all(ARRIVAL));
            return new StatedDestination(
                    Zone.BATTLEFIELD,
                    new Placement(how.flags(), m.says("your") ? Ref.YOU : null, how.counters(), how.attachedTo()));
        });
    }

    static Placement merged(List<Placement> parts) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        Map<String, Amount> counters = new LinkedHashMap<>();
        Subject host = null;
        for (Placement part : parts) {
            flags.addAll(part.flags());
            counters.putAll(part.counters());
            host = part.attachedTo() == null ? host : part.attachedTo();
        }
        return new Placement(Set.copyOf(flags), null, Collections.unmodifiableMap(counters), host);
    }

    public static void arrival(Phrase.Forms<Placement> f) {
        f.add(
                "[tapped] [[and] (attacking|transformed|converted)] [[and] with <entry-counters>] [attached to (<reference> | &(you | (that|enchanted|target) (player|opponent)) <player>)]",
                m -> {
                    Set<Flag> flags = EnumSet.noneOf(Flag.class);
                    for (Flag flag : List.of(Flag.TAPPED, Flag.ATTACKING, Flag.TRANSFORMED)) {
                        if (m.says(Lexicon.lower(flag)) || (flag == Flag.TRANSFORMED && m.says("converted"))) {
                            flags.add(flag);
                        }
                    }
                    return new Placement(
                            Set.copyOf(flags),
                            null,
                            m.or(ENTRY_COUNTERS, Map.of()),
                            m.has(PLAYER) ? m.get(PLAYER) : m.orNull(REFERENCE));
                });
    }
}
