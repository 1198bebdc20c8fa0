package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.cards.CardGrammar.step;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.DESCRIPTION;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.THING;

import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.EventClause;
import java.util.List;

/** Dungeons (309), the initiative (726) and the Ring (701.54). */
final class QuestForms {
    private static final Filter BEARS = new Filter.Designated(CardStep.RING_BEARER);
    private static final Filter YOUR_BEARER = Build.all(BEARS, Build.YOURS);
    private static final Subject BEARER = Build.permanents(YOUR_BEARER);

    private QuestForms() {}

    static void extend() {
        PLAYER_INSTRUCTION.extend(f -> {
            f.add(
                    "ventures? into (the dungeon | undercity)",
                    m -> step(new CardStep.Venture(actor(m), m.says("the") ? null : "Undercity")));
            f.add(
                    "takes? the initiative",
                    m -> List.of(
                            new Instruction.Designate(actor(m), CardStep.INITIATIVE),
                            new Instruction.Performed(actor(m), CardStep.INITIATIVE)));
        });
        INSTRUCTION.extend(f -> f.put("the ring tempts you", step(new CardStep.Tempt(Ref.YOU))));
        THING.extend(QuestForms::bearer);
        REFERENCE.extend(QuestForms::bearer);
        SOME.extend(f -> f.put("your ring-bearer", BEARER));
        DESCRIPTION.extend(f -> f.put("your ring-bearer", YOUR_BEARER));
        CLAIM.extend(QuestForms::claims);
        EVENT.extend(f -> {
            f.put("the ring tempts you", action(Ref.YOU, "tempt"));
            f.put("you choose a creature as your ring-bearer", action(Ref.YOU, CardStep.RING_BEARER));
        });
        EVENT_VERB.extend(f -> {
            f.put("completes? a dungeon", player -> action(player, CardStep.DUNGEON_COMPLETED));
            f.put("ventures? into the dungeon", player -> action(player, "venture"));
            f.put("takes? the initiative", player -> action(player, CardStep.INITIATIVE));
            f.put("clash | clashes", player -> action(player, "clash"));
            f.put("(clash and win | wins? a clash)", player -> action(player, "win a clash"));
            f.put("rolls? (a die | one or more dice)", player -> action(player, "roll"));
        });
    }

    private static EventClause action(Subject player, String action) {
        return EventClause.of(EventPattern.of(EventKind.KEYWORD_ACTION, player).ofCounter(action));
    }

    private static Subject actor(Match m) {
        return SubjectForms.single(m.context().actor().who(), m.context());
    }

    private static void bearer(Phrase.Forms<Subject> f) {
        f.add("your ring-bearer", m -> m.context().mention(BEARER, Sort.of(Zone.BATTLEFIELD, Build.CREATURE)));
    }

    private static void claims(Phrase.Forms<Condition> f) {
        f.put("(you've | you have) completed a dungeon", new Condition.Designated(Ref.YOU, CardStep.DUNGEON_COMPLETED));
    }
}
