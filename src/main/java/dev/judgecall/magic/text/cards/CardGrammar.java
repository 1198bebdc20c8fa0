package dev.judgecall.magic.text.cards;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.Phrases;
import java.util.List;
import java.util.function.Function;

/** Adds the wordings of this package to the phrases that they belong to, and holds the phrases that are its own. */
public final class CardGrammar {
    static final Amount ALL = new Amount.Fixed(Integer.MAX_VALUE);
    static final String LIBRARY =
            "(your | their | that | that player's | (its|his|her) owner's | their (owners|owner)'s) (library|libraries)";

    /** "A creature card and/or a land card". */
    static final Phrase<Wanted> WANTED = Phrase.of("wanted");
    /** "With different names". */
    static final Phrase<Condition> TOGETHER = Phrase.of("together");
    /** What can be chosen among: "them", "the milled cards". */
    static final Phrase<Subject> POOL = Phrases.POOL;
    /** "One of them", "the rest". */
    static final Phrase<Portion> PORTION = Phrase.of("portion");
    /** Where cards are put. */
    static final Phrase<Function<Subject, Instruction>> SENDING = Phrase.of("sending");
    /** "The top three cards of your library". */
    static final Phrase<Subject> TOP_CARDS = Phrase.of("top-cards");
    /** "A color", "a creature type". */
    static final Phrase<CardStep.Name> VALUE = Phrase.of("value");

    /** What is looked for, and the sort of what is found. */
    record Wanted(List<CardStep.Want> wants, Condition together, Noun noun, boolean several) {}

    /** Some objects, and the instructions that choose them. */
    record Portion(List<Instruction> choosing, Subject objects) {}

    private CardGrammar() {}

    public static void extend() {
        WANTED.define(PortionForms::wanted);
        POOL.define(PortionForms::pool);
        ValueForms.extend();
        ProcessForms.extend();
        QuestForms.extend();
        AftermathForms.extend();
        LoopForms.extend();
        KeptForms.extend();
        TiedTargetForms.extend();
        ChoosingForms.extend();
        CounterChoiceForms.extend();
        ExileForms.extend();
        WhoForms.extend();
        RelationForms.extend();
        ChanceForms.extend();
        TOGETHER.define(PortionForms::together);
        Phrases.CLAUSE.prefer(ValueForms::ofYourChoice);

        Phrases.PLAYER.extend(CardNouns::player);
        Phrases.FEATURE.extend(CardNouns::feature);
        Phrases.TERM.extend(CardNouns::term);
        PORTION.define(PortionForms::portion);
        SENDING.define(SendingForms::sending);
        TOP_CARDS.define(LookingForms::topCards);
        VALUE.define(ValueForms::value);
        Phrases.PLAYER_INSTRUCTION.extend(f -> {
            LookingForms.ofPlayer(f);
            SendingForms.ofPlayer(f);
            PortionForms.ofPlayer(f);
            ValueForms.ofPlayer(f);
            ChanceForms.ofPlayer(f);
        });
        Phrases.INSTRUCTION.extend(f -> {
            LookingForms.forms(f);
            SendingForms.forms(f);
            PortionForms.forms(f);
            ValueForms.forms(f);
            ChanceForms.forms(f);
        });
        Phrases.THING.extend(f -> CardNouns.known(f, TextContext.Use.ACT));
        Phrases.THING.extend(CardNouns::things);
        Phrases.REFERENCE.extend(f -> CardNouns.known(f, TextContext.Use.ASK));
        Phrases.QUALIFIER.extend(CardNouns::qualifier);
        Phrases.QUALIFIER.prefer(CardNouns::handOrGraveyard);
        Phrases.GROUP.extend(CardNouns::group);
        Phrases.CLAIM.extend(CardNouns::claims);
        Phrases.CLAIM.extend(ChanceForms::claims);
        Phrases.MEASURE.extend(ChanceForms::measures);
        Phrases.COUNTED.extend(ChanceForms::counted);
        Phrases.PAYMENT.extend(SendingForms::payment);
        Phrases.STATIC.extend(ValueForms::statics);
    }

    static List<Instruction> step(CardStep step) {
        return List.of(new Instruction.OnCards(step));
    }
}
