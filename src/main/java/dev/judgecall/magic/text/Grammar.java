package dev.judgecall.magic.text;

import dev.judgecall.magic.text.ability.ActivatedAbilities;
import dev.judgecall.magic.text.ability.CostForms;
import dev.judgecall.magic.text.ability.PermissionForms;
import dev.judgecall.magic.text.ability.ReplacementForms;
import dev.judgecall.magic.text.ability.StaticAbilities;
import dev.judgecall.magic.text.ability.TriggeredAbilities;
import dev.judgecall.magic.text.cards.CardGrammar;
import dev.judgecall.magic.text.casting.CastingGrammar;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.condition.CastingConditions;
import dev.judgecall.magic.text.condition.ConditionForms;
import dev.judgecall.magic.text.effect.PredicateForms;
import dev.judgecall.magic.text.event.EventForms;
import dev.judgecall.magic.text.event.EventVerbForms;
import dev.judgecall.magic.text.instruction.ChoiceForms;
import dev.judgecall.magic.text.instruction.ClauseForms;
import dev.judgecall.magic.text.instruction.ContinuousEffectForms;
import dev.judgecall.magic.text.instruction.CounterForms;
import dev.judgecall.magic.text.instruction.DamageForms;
import dev.judgecall.magic.text.instruction.DelayedForms;
import dev.judgecall.magic.text.instruction.InstructionForms;
import dev.judgecall.magic.text.instruction.ManaForms;
import dev.judgecall.magic.text.instruction.ManaRiders;
import dev.judgecall.magic.text.instruction.ModeForms;
import dev.judgecall.magic.text.instruction.PlayerForms;
import dev.judgecall.magic.text.instruction.SentenceForms;
import dev.judgecall.magic.text.instruction.TokenForms;
import dev.judgecall.magic.text.instruction.ZoneChangeForms;
import dev.judgecall.magic.text.keyword.KeywordAbilities;
import dev.judgecall.magic.text.lasting.LastingGrammar;
import dev.judgecall.magic.text.mechanic.DecisionForms;
import dev.judgecall.magic.text.mechanic.MechanicGrammar;
import dev.judgecall.magic.text.noun.NounForms;
import dev.judgecall.magic.text.noun.QualifierForms;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.noun.TargetForms;
import dev.judgecall.magic.text.noun.WordForms;
import dev.judgecall.magic.text.phrase.Phrases;

/** Says which method holds the forms of each phrase. Phrases contain each other, and this is where they are tied together. */
public final class Grammar {
    static {
        Phrases.NUMBER.define(WordForms::number);
        Phrases.COLOR.define(WordForms::color);
        Phrases.COLORS.define(WordForms::colors);
        Phrases.CARD_TYPE.define(WordForms::cardType);
        Phrases.SUPERTYPE.define(WordForms::supertype);
        Phrases.SUBTYPE.define(WordForms::subtype);
        Phrases.CAPITAL.define(WordForms::capital);
        Phrases.NAME.define(WordForms::name);
        Phrases.MANA.define(WordForms::mana);
        Phrases.ENERGY.define(WordForms::energy);
        Phrases.BOOST.define(WordForms::boost);
        Phrases.SIZE.define(WordForms::size);
        Phrases.COUNTER_KIND.define(WordForms::counterKind);
        Phrases.SELF.define(WordForms::self);
        Phrases.QUOTED.define(WordForms::quoted);
        Phrases.REST.define(WordForms::rest);
        Phrases.VERB.define(WordForms::verb);
        Phrases.NOUN_START.define(WordForms::nounStart);

        Phrases.PLAIN_ADJECTIVE.define(NounForms::plainAdjective);
        Phrases.ADJECTIVE.define(NounForms::adjective);
        Phrases.NOUN_WORD.define(NounForms::nounWord);
        Phrases.TERM.define(NounForms::term);
        Phrases.NOUN.define(NounForms::noun);
        Phrases.QUALIFIER.define(QualifierForms::qualifier);
        Phrases.FEATURE.define(QualifierForms::feature);
        Phrases.DESCRIPTION.define(QualifierForms::description);
        Phrases.HOLDER.define(QualifierForms::holder);
        Phrases.PLACE.define(QualifierForms::place);
        Phrases.ZONE.define(QualifierForms::zone);
        Phrases.ASPECT.define(QualifierForms::aspect);

        Phrases.ATTACHED.define(SubjectForms::attached);
        Phrases.REFERENCE.define(SubjectForms::reference);
        Phrases.RANGE.define(TargetForms::range);
        Phrases.TARGET.define(TargetForms::target);
        Phrases.PLAYER.define(SubjectForms::player);
        Phrases.ITS.define(SubjectForms::its);
        Phrases.WHOSE.define(SubjectForms::whose);
        Phrases.THING.define(SubjectForms::thing);
        Phrases.ACTORS.define(SubjectForms::actors);
        Phrases.THINGS.define(SubjectForms::things);
        Phrases.PARTY.define(SubjectForms::party);
        Phrases.SOME.define(SubjectForms::some);

        Phrases.QUANTITY.define(AmountForms::quantity);
        Phrases.FACTOR.define(AmountForms::factor);
        Phrases.AMOUNT.define(AmountForms::amount);
        Phrases.MEASURE.define(AmountForms::measure);
        Phrases.GROUP.define(AmountForms::group);
        Phrases.COUNTED.define(AmountForms::counted);
        Phrases.FOR_EACH.define(AmountForms::forEach);
        Phrases.STAT.define(AmountForms::stat);
        Phrases.BOUND.define(AmountForms::bound);
        Phrases.WHERE_X.define(AmountForms::whereX);

        Phrases.CONDITION.define(ConditionForms::condition);
        Phrases.PREMISE.define(ConditionForms::premise);
        Phrases.CLAIM.define(ConditionForms::claim);
        Phrases.STANDING.define(ConditionForms::standing);
        Phrases.HOLDING.define(ConditionForms::holding);
        Phrases.PERIOD.define(ConditionForms::period);
        Phrases.STEP.define(ConditionForms::step);
        Phrases.CAST_ORIGINS.define(CastingConditions::origins);

        Phrases.KEYWORD_NAME.define(KeywordAbilities::name);
        Phrases.KEYWORD.define(KeywordAbilities::keyword);
        Phrases.KEYWORDS.define(KeywordAbilities::list);
        Phrases.KEYWORD_COST.define(KeywordAbilities::cost);
        Phrases.LANDWALK.define(KeywordAbilities::landwalkWord);
        Phrases.TYPECYCLING.define(KeywordAbilities::typecyclingWord);
        Phrases.QUALITY.define(KeywordAbilities::quality);

        Phrases.EFFECT.define(PredicateForms::effect);
        Phrases.PREDICATES.define(PredicateForms::predicates);
        Phrases.PREDICATE.define(PredicateForms::predicate);
        Phrases.TRAITS.define(PredicateForms::traits);
        Phrases.TRAIT.define(PredicateForms::trait);
        Phrases.TYPE_WORDS.define(PredicateForms::typeWords);
        Phrases.STATIC.define(StaticAbilities::sentence);
        Phrases.CONDITIONAL.define(StaticAbilities::furtherPredicate);
        Phrases.LIKEWISE.define(StaticAbilities::sameIsTrue);
        Phrases.STATEMENTS.define(StaticAbilities::statements);
        Phrases.STATEMENT.define(StaticAbilities::statement);
        Phrases.OUTCOME.define(ReplacementForms::outcome);
        Phrases.RIDER.define(ReplacementForms::rider);
        Phrases.ENTRY_COUNTERS.define(ReplacementForms::entryCounters);

        Phrases.TRIGGER.define(TriggeredAbilities::trigger);
        Phrases.CAUSE.define(TriggeredAbilities::cause);
        Phrases.EVENTS.define(EventForms::events);
        Phrases.EVENT.define(EventForms::event);
        Phrases.ORIGINS.define(EventVerbForms::origins);
        Phrases.MOMENT.define(EventForms::moment);
        Phrases.EVENT_VERB.define(EventVerbForms::eventVerb);

        Phrases.COSTS.define(CostForms::costList);
        Phrases.COST.define(CostForms::cost);
        Phrases.PLAYABLE.define(PermissionForms::playable);
        Phrases.RESTRICTION.define(ActivatedAbilities::restriction);
        Phrases.LIMIT.define(ActivatedAbilities::limit);

        Phrases.SENTENCE.define(SentenceForms::sentence);
        Phrases.TEST.define(SentenceForms::test);
        Phrases.PAYMENT.define(ClauseForms::payment);
        Phrases.PAYMENTS.define(DecisionForms::payments);
        Phrases.CLAUSES.define(ClauseForms::clauses);
        Phrases.CLAUSE.define(ClauseForms::clause);
        Phrases.LATER.define(DelayedForms::later);
        Phrases.LONE_TARGET.define(TargetForms::loneTarget);
        Phrases.INSTRUCTION.define(InstructionForms::forms);
        Phrases.PLAYER_INSTRUCTION.define(PlayerForms::forms);
        Phrases.CHOSEN.define(ChoiceForms::chosen);
        Phrases.MODE_COUNT.define(ModeForms::count);
        Phrases.MANA_USE.define(ManaRiders::use);
        Phrases.MANA_RIDER.define(ManaRiders::rider);
        Phrases.MANA_AMOUNT.define(ManaForms::amount);
        Phrases.HIT.define(DamageForms::hit);
        Phrases.COUNTERS.define(CounterForms::counterPhrase);
        Phrases.DESTINATION.define(ZoneChangeForms::destination);
        Phrases.ARRIVAL.define(ZoneChangeForms::arrival);
        Phrases.TOKENS.define(TokenForms::tokens);
        Phrases.TOKEN.define(TokenForms::token);
        Phrases.TOKEN_TEXT.define(TokenForms::text);
        Phrases.DURATION.define(ContinuousEffectForms::duration);
        CardGrammar.extend();
        MechanicGrammar.extend();
        CastingGrammar.extend();
        LastingGrammar.extend();
    }

    private Grammar() {}

    /** Makes sure that every phrase has its forms. */
    static void load() {}
}
