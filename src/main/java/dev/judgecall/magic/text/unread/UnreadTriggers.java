package dev.judgecall.magic.text.unread;

import static dev.judgecall.magic.text.phrase.Phrases.PARTY;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.AbilityZones;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.CardType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Tells from its verbs when a trigger whose condition is not understood could trigger. Until then it cannot matter (603.2). */
public final class UnreadTriggers {
    private record Clue(String verbs, Set<UnreadTopic> topics) {}

    private static final List<Clue> CLUES = List.of(
            clue(
                    "dies | !(a | third) _ die | leaves? the battlefield | destroy | destroys | destroyed | put into ... from the battlefield | is returned | are returned | championed",
                    UnreadTopic.LEAVING),
            clue(
                    "put into !(... from the battlefield) | leaves? !the | is exiled | are exiled | exiles | (you|player|opponent) exile | shuffled | puts? ... into",
                    UnreadTopic.ZONE_CHANGE),
            clue("sacrifices? | sacrificed", UnreadTopic.SACRIFICE),
            clue("enters? | puts? ... onto the battlefield", UnreadTopic.ENTERING),
            clue("deals? | dealt | prevented", UnreadTopic.DAMAGE),
            clue("(gains? | loses? | pays? | gain or lose) [_] [or more] life", UnreadTopic.LIFE_CHANGE),
            clue("draws?", UnreadTopic.DRAW),
            clue("discards? | discarded | cycles? | cycled", UnreadTopic.DISCARD),
            clue(
                    "counters? (is|are) put | puts? ... counters? | gets? ... (counters? | {e}) | evolves | trains",
                    UnreadTopic.COUNTERS_ADDED),
            clue("removed | removes?", UnreadTopic.COUNTERS_REMOVED),
            clue("creates?", UnreadTopic.TOKEN_CREATION),
            clue("(loses?|wins?) the game", UnreadTopic.GAME_END),
            clue("becomes? attached", UnreadTopic.ATTACHING),
            clue("becomes? unattached", UnreadTopic.UNATTACHING),
            clue("(gains?|loses?) control", UnreadTopic.CONTROL_CHANGE),
            clue("loses? control", UnreadTopic.LEAVING),
            clue("(taps? | becomes? tapped | (is|are) tapped) !(... for (mana | <mana>))", UnreadTopic.TAPPING),
            clue("for (mana | <mana>) | adds? ... mana", UnreadTopic.ACTIVATING),
            clue("untaps? | becomes? untapped", UnreadTopic.STEP, UnreadTopic.RESOLVING, UnreadTopic.ACTIVATING),
            clue(
                    "turned face | turns? ... face | transforms? | phases? (in|out)",
                    UnreadTopic.TURNING,
                    UnreadTopic.STEP),
            clue("triggers | to trigger", UnreadTopic.TRIGGERING),
            clue("becomes? the target | commits? a crime | chooses? ... targets?", UnreadTopic.TARGETING),
            clue(
                    "casts? | kicks? | expend | mutates? | foretell | plotted | gives? a gift | spends?",
                    UnreadTopic.CASTING,
                    UnreadTopic.RESOLVING),
            clue("plays?", UnreadTopic.LAND_PLAY, UnreadTopic.CASTING),
            clue(
                    "activates? | activated | crews? | crewed | saddles? | becomes? saddled | stations? | unlocks? | exerts? | boasts?",
                    UnreadTopic.ACTIVATING,
                    UnreadTopic.COMBAT,
                    UnreadTopic.ENTERING),
            clue("attacks? | attacked | blocks? | blocked | enlists | mentors", UnreadTopic.COMBAT),
            clue(
                    "at (the beginning | [the] end) | day becomes night | chaos ensues | planeswalks? | cumulative upkeep | in motion | visits?",
                    UnreadTopic.STEP,
                    UnreadTopic.RESOLVING),
            clue("""
                    scry | scries | surveils? | mills? | milled | exploits? | rolls? | flips? | flip | clash | stickers? | scrying | is paid | explores? | connives? | proliferates? | investigates? | searches | search | shuffles?
                    | reveals? | votes? | voting | tempts | ring-bearer | completes? | ventures? | becomes? (monstrous | renowned | level | the monarch) | copy | copies
                    | countered | counters a | resolves | forage | collect evidence | discover | manifest | solve | opens? | claims? | fights? | regenerates? | waterbend | earthbend | airbend | firebend | specializes""", UnreadTopic.RESOLVING, UnreadTopic.ACTIVATING));

    /** A comma inside a list is not the end of a trigger's condition. */
    public static final String END_OF_CLAUSE =
            ", !(or | and | and/or | [non] _ [_] , (or|and|and/or) !<verb> | [non] _ , _ ,)";

    private UnreadTriggers() {}

    private static Clue clue(String verbs, UnreadTopic... topics) {
        return new Clue(verbs, Set.of(topics));
    }

    public static Ability of(Words line, String text, Source source) {
        if (line.begin("(when|whenever) you complete a dungeon ,")) {
            // A state-based action completes it (309.7).
            Subject dungeon = new Subject.Each(null, new Filter.OfType(CardType.DUNGEON));
            return new Ability.Unread(
                    Set.of(UnreadTopic.ZONE_CHANGE), dungeon, AbilityZones.of(line, source), "trigger", text);
        }
        Words clause = line;
        Set<UnreadTopic> topics = EnumSet.noneOf(UnreadTopic.class);
        for (int end = 1; end <= line.size(); end++) {
            // The condition ends at the first comma that follows a verb and is not inside a list.
            if (end == line.size()
                    || line.key(end).equals(".")
                    || (line.key(end).equals(",") && line.from(end).begin(END_OF_CLAUSE))) {
                clause = line.slice(0, end);
                topics = topics(clause);
                if (!topics.isEmpty() || !line.key(end).equals(",")) {
                    break;
                }
                if (clause.contain("<verb> | controls? !$ | there")) {
                    break;
                }
            }
        }
        return new Ability.Unread(
                topics.isEmpty() ? Set.of(UnreadTopic.ALWAYS) : Set.copyOf(topics),
                about(clause, topics, source),
                zones(line, clause, source),
                "trigger",
                text);
    }

    private static Set<UnreadTopic> topics(Words clause) {
        Set<UnreadTopic> topics = EnumSet.noneOf(UnreadTopic.class);
        for (Clue clue : CLUES) {
            if (clause.contain(clue.verbs())) {
                topics.addAll(clue.topics());
            }
        }
        return topics;
    }

    /** The noun phrase that the clause begins with includes whatever the whole of it means. */
    private static Subject about(Words clause, Set<UnreadTopic> topics, Source source) {
        Phrase.Node party = PARTY.atStartOf(clause.from(1));
        boolean oneEvent = topics.equals(Set.of(UnreadTopic.LEAVING)) || topics.equals(Set.of(UnreadTopic.ENTERING));
        if (party == null || !oneEvent || clause.from(1 + party.words().size()).contain("or | and | and/or")) {
            return Ref.ANY;
        }
        TextContext context = new TextContext(source);
        Subject subject = PARTY.tryMeaning(party, context);
        return subject == null
                        || context.sortOf(subject).players()
                        || !clause.contain("dies? | leaves? | enters? | put into")
                ? Ref.ANY
                : subject;
    }

    private static Set<Zone> zones(Words line, Words clause, Source source) {
        boolean ofOwnCard = clause.contain(
                "this (card|spell) | (casts? | cycles? | discards? | reveals? | draws?) [or _] <self> | <self> (is|becomes) (put|milled|exiled|countered|plotted)");
        return ofOwnCard && AbilityZones.stated(line).isEmpty() ? Build.EVERYWHERE : AbilityZones.of(line, source);
    }
}
