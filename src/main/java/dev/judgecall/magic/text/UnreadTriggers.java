package dev.judgecall.magic.text;

import static dev.judgecall.magic.text.Grammar.PARTY;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.CardType;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Occasion;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Tells from its verbs when a trigger whose condition is not understood could trigger. Until then it cannot matter (603.2). */
final class UnreadTriggers {
    private record Cue(String verbs, Set<Occasion> occasions) {}

    private static final List<Cue> CUES = List.of(
            cue(
                    "dies | !(a | third) _ die | leaves? the battlefield | destroy | destroys | destroyed | put into ... from the battlefield | is returned | are returned | championed",
                    Occasion.LEAVING),
            cue(
                    "put into !(... from the battlefield) | leaves? !the | is exiled | are exiled | exiles | (you|player|opponent) exile | shuffled | puts? ... into",
                    Occasion.ZONE_CHANGE),
            cue("sacrifices? | sacrificed", Occasion.SACRIFICE),
            cue("enters? | puts? ... onto the battlefield", Occasion.ENTERING),
            cue("deals? | dealt | prevented", Occasion.DAMAGE),
            cue("(gains? | loses? | pays? | gain or lose) [_] [or more] life", Occasion.LIFE_CHANGE),
            cue("draws?", Occasion.DRAW),
            cue("discards? | discarded | cycles? | cycled", Occasion.DISCARD),
            cue(
                    "counters? (is|are) put | puts? ... counters? | gets? ... (counters? | {e}) | evolves | trains",
                    Occasion.COUNTERS_ADDED),
            cue("removed | removes?", Occasion.COUNTERS_REMOVED),
            cue("creates?", Occasion.TOKEN_CREATION),
            cue("(loses?|wins?) the game", Occasion.GAME_END),
            cue("becomes? attached", Occasion.ATTACHING),
            cue("becomes? unattached", Occasion.UNATTACHING),
            cue("(gains?|loses?) control", Occasion.CONTROL_CHANGE),
            cue("loses? control", Occasion.LEAVING),
            cue("(taps? | becomes? tapped | (is|are) tapped) !(... for (mana | <mana>))", Occasion.TAPPING),
            cue("for (mana | <mana>) | adds? ... mana", Occasion.ACTIVATING),
            cue("untaps? | becomes? untapped", Occasion.STEP, Occasion.RESOLVING, Occasion.ACTIVATING),
            cue("turned face | turns? ... face | transforms? | phases? (in|out)", Occasion.TURNING, Occasion.STEP),
            cue("triggers | to trigger", Occasion.TRIGGERING),
            cue("becomes? the target | commits? a crime | chooses? ... targets?", Occasion.TARGETING),
            cue(
                    "casts? | kicks? | expend | mutates? | foretell | plotted | gives? a gift | spends?",
                    Occasion.CASTING,
                    Occasion.RESOLVING),
            cue("plays?", Occasion.LAND_PLAY, Occasion.CASTING),
            cue(
                    "activates? | activated | crews? | crewed | saddles? | becomes? saddled | stations? | unlocks? | exerts? | boasts?",
                    Occasion.ACTIVATING,
                    Occasion.COMBAT,
                    Occasion.ENTERING),
            cue("attacks? | attacked | blocks? | blocked | enlists | mentors", Occasion.COMBAT),
            cue(
                    "at (the beginning | [the] end) | day becomes night | chaos ensues | planeswalks? | cumulative upkeep | in motion | visits?",
                    Occasion.STEP,
                    Occasion.RESOLVING),
            cue("""
                    scry | scries | surveils? | mills? | milled | exploits? | rolls? | flips? | flip | clash | stickers? | scrying | is paid | explores? | connives? | proliferates? | investigates? | searches | search | shuffles?
                    | reveals? | votes? | voting | tempts | ring-bearer | completes? | ventures? | becomes? (monstrous | renowned | level | the monarch) | copy | copies
                    | countered | counters a | resolves | forage | collect evidence | discover | manifest | solve | opens? | claims? | fights? | regenerates? | waterbend | earthbend | airbend | firebend | specializes""", Occasion.RESOLVING, Occasion.ACTIVATING));

    private UnreadTriggers() {}

    private static Cue cue(String verbs, Occasion... occasions) {
        return new Cue(verbs, Set.of(occasions));
    }

    static Ability of(Words line, String text, Source source) {
        if (line.begin("(when|whenever) you complete a dungeon ,")) {
            // A state-based action completes it (309.7).
            Subject dungeon = new Subject.Each(null, new Filter.OfType(CardType.DUNGEON));
            return new Ability.Unread(Set.of(Occasion.ZONE_CHANGE), dungeon, Zones.of(line, source), "trigger", text);
        }
        Words clause = line;
        Set<Occasion> occasions = EnumSet.noneOf(Occasion.class);
        for (int end = 1; end <= line.size(); end++) {
            // The condition ends at the first comma that follows a verb and is not inside a list.
            if (end == line.size()
                    || line.key(end).equals(".")
                    || (line.key(end).equals(",") && line.from(end).begin(Triggers.END_OF_CLAUSE))) {
                clause = line.slice(0, end);
                occasions = occasions(clause);
                if (!occasions.isEmpty() || !line.key(end).equals(",")) {
                    break;
                }
                if (clause.contain("<verb> | controls? !$ | there")) {
                    break;
                }
            }
        }
        return new Ability.Unread(
                occasions.isEmpty() ? Set.of(Occasion.ALWAYS) : Set.copyOf(occasions),
                about(clause, occasions, source),
                zones(line, clause, source),
                "trigger",
                text);
    }

    private static Set<Occasion> occasions(Words clause) {
        Set<Occasion> occasions = EnumSet.noneOf(Occasion.class);
        for (Cue cue : CUES) {
            if (clause.contain(cue.verbs())) {
                occasions.addAll(cue.occasions());
            }
        }
        return occasions;
    }

    /** The noun phrase that the clause begins with includes whatever the whole of it means. */
    private static Subject about(Words clause, Set<Occasion> occasions, Source source) {
        Phrase.Node party = PARTY.atStartOf(clause.from(1));
        boolean oneEvent = occasions.equals(Set.of(Occasion.LEAVING)) || occasions.equals(Set.of(Occasion.ENTERING));
        if (party == null || !oneEvent || clause.from(1 + party.words().size()).contain("or | and | and/or")) {
            return Ref.ANY;
        }
        Scope scope = new Scope(source);
        Subject subject = PARTY.tryMeaning(party, scope);
        return subject == null
                        || Subjects.players(subject, scope)
                        || !clause.contain("dies? | leaves? | enters? | put into")
                ? Ref.ANY
                : subject;
    }

    private static Set<Zone> zones(Words line, Words clause, Source source) {
        boolean ofOwnCard = clause.contain(
                "this (card|spell) | (casts? | cycles? | discards? | reveals? | draws?) [or _] <self> | <self> (is|becomes) (put|milled|exiled|countered|plotted)");
        return ofOwnCard && Zones.stated(line).isEmpty() ? Build.EVERYWHERE : Zones.of(line, source);
    }
}
