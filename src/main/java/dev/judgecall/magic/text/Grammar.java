package dev.judgecall.magic.text;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.CardType;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Supertype;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Every kind of phrase, with the name by which templates refer to it and the method that holds its forms. */
final class Grammar {
    // Words.
    static final Phrase<Long> NUMBER = Phrase.of("number", Terminals::number);
    static final Phrase<Color> COLOR = Phrase.of("color", Terminals::color);
    static final Phrase<Set<Color>> COLORS = Phrase.of("colors", Terminals::colors);
    static final Phrase<CardType> CARD_TYPE = Phrase.of("card-type", Terminals::cardType);
    static final Phrase<Supertype> SUPERTYPE = Phrase.of("supertype", Terminals::supertype);
    static final Phrase<String> SUBTYPE = Phrase.of("subtype", Terminals::subtype);
    static final Phrase<String> CAPITAL = Phrase.of("capital", Terminals::capital);
    static final Phrase<String> NAME = Phrase.of("name", Terminals::name);
    static final Phrase<String> MANA = Phrase.of("mana", Terminals::mana);
    static final Phrase<Amount> ENERGY = Phrase.of("energy", Terminals::energy);
    static final Phrase<Modification.Boost> BOOST = Phrase.of("boost", Terminals::boost);
    static final Phrase<Modification.SetBase> SIZE = Phrase.of("size", Terminals::size);
    static final Phrase<String> COUNTER_KIND = Phrase.of("counter-kind", Terminals::counterKind);
    static final Phrase<Subject> SELF = Phrase.of("self", Terminals::self);
    static final Phrase<String> QUOTED = Phrase.of("quoted", Terminals::quoted);
    static final Phrase<Words> REST = Phrase.of("rest", Terminals::rest);
    static final Phrase<String> VERB = Phrase.of("verb", Terminals::verb);
    static final Phrase<String> NOUN_START = Phrase.of("noun-start", Terminals::nounStart);

    // Nouns.
    static final Phrase<Filter> PLAIN_ADJECTIVE = Phrase.of("plain-adjective", Nouns::plainAdjective);
    static final Phrase<Filter> ADJECTIVE = Phrase.of("adjective", Nouns::adjective);
    static final Phrase<Noun.Term> NOUN_WORD = Phrase.of("noun-word", Nouns::nounWord);
    static final Phrase<Noun.Term> TERM = Phrase.of("term", Nouns::term);
    static final Phrase<Noun> NOUN = Phrase.of("noun", Nouns::noun);
    static final Phrase<UnaryOperator<Noun>> QUALIFIER = Phrase.of("qualifier", Qualifiers::qualifier);
    static final Phrase<Filter> FEATURE = Phrase.of("feature", Qualifiers::feature);
    static final Phrase<Filter> DESCRIPTION = Phrase.of("description", Qualifiers::description);
    static final Phrase<Subject> HOLDER = Phrase.of("holder", Qualifiers::holder);
    static final Phrase<Qualifiers.Place> PLACE = Phrase.of("place", Qualifiers::place);
    static final Phrase<Zone> ZONE = Phrase.of("zone", Qualifiers::zone);
    static final Phrase<Aspect> ASPECT = Phrase.of("aspect", Qualifiers::aspect);

    // Noun phrases.
    static final Phrase<Subject> ATTACHED = Phrase.of("attached", Subjects::attached);
    static final Phrase<Subject> REFERENCE = Phrase.of("reference", Subjects::reference);
    static final Phrase<Subjects.Range> RANGE = Phrase.of("range", Subjects::range);
    static final Phrase<Subject> TARGET = Phrase.of("target", Subjects::target);
    static final Phrase<Subject> PLAYER = Phrase.of("player", Subjects::player);
    static final Phrase<Subject> ITS = Phrase.of("its", Subjects::its);
    static final Phrase<Subject> WHOSE = Phrase.of("whose", Subjects::whose);
    static final Phrase<Subject> THING = Phrase.of("thing", Subjects::thing);
    static final Phrase<Subject> ACTORS = Phrase.of("actors", Subjects::actors);
    static final Phrase<Subject> THINGS = Phrase.of("things", Subjects::things);
    static final Phrase<Subject> PARTY = Phrase.of("party", Subjects::party);
    static final Phrase<Subject> SOME = Phrase.of("some", Subjects::some);

    // Amounts.
    static final Phrase<Amount> QUANTITY = Phrase.of("quantity", Amounts::quantity);
    static final Phrase<Long> FACTOR = Phrase.of("factor", Amounts::factor);
    static final Phrase<Amount> AMOUNT = Phrase.of("amount", Amounts::amount);
    static final Phrase<Amount> MEASURE = Phrase.of("measure", Amounts::measure);
    static final Phrase<Subject> GROUP = Phrase.of("group", Amounts::group);
    static final Phrase<Amount> COUNTED = Phrase.of("counted", Amounts::counted);
    static final Phrase<Amount> FOR_EACH = Phrase.of("for-each", Amounts::forEach);
    static final Phrase<Stat> STAT = Phrase.of("stat", Amounts::stat);
    static final Phrase<Amounts.Bound> BOUND = Phrase.of("bound", Amounts::bound);
    static final Phrase<Supplier<Amount>> WHERE_X = Phrase.of("where-x", Amounts::whereX);

    // Conditions.
    static final Phrase<Condition> CONDITION = Phrase.of("condition", Conditions::condition);
    static final Phrase<Condition> PREMISE = Phrase.of("premise", Conditions::premise);
    static final Phrase<Condition> CLAIM = Phrase.of("claim", Conditions::claim);
    static final Phrase<Function<Subject, Condition>> STANDING = Phrase.of("standing", Conditions::standing);
    static final Phrase<Function<Subject, Condition>> HOLDING = Phrase.of("holding", Conditions::holding);
    static final Phrase<Condition> PERIOD = Phrase.of("period", Conditions::period);
    static final Phrase<Step> STEP = Phrase.of("step", Conditions::step);

    // Keywords.
    static final Phrase<String> KEYWORD_NAME = Phrase.of("keyword-name", Keywords::name);
    static final Phrase<List<Ability>> KEYWORD = Phrase.of("keyword", Keywords::keyword);
    static final Phrase<List<Ability>> KEYWORDS = Phrase.of("keywords", Keywords::list);
    static final Phrase<String> KEYWORD_COST = Phrase.of("keyword-cost", Keywords::cost);
    static final Phrase<String> LANDWALK = Phrase.of("landwalk", Keywords::landwalkWord);
    static final Phrase<String> TYPECYCLING = Phrase.of("typecycling", Keywords::typecyclingWord);
    static final Phrase<Subject> QUALITY = Phrase.of("quality", Keywords::quality);

    // Static abilities.
    static final Phrase<List<Modification>> EFFECT = Phrase.of("effect", Predicates::effect);
    static final Phrase<List<Modification>> PREDICATES = Phrase.of("predicates", Predicates::predicates);
    static final Phrase<List<Modification>> PREDICATE = Phrase.of("predicate", Predicates::predicate);
    static final Phrase<List<Modification>> TRAITS = Phrase.of("traits", Predicates::traits);
    static final Phrase<List<Modification>> TRAIT = Phrase.of("trait", Predicates::trait);
    static final Phrase<Predicates.TypeWords> TYPE_WORDS = Phrase.of("type-words", Predicates::typeWords);
    static final Phrase<List<Ability>> STATIC = Phrase.of("static", Statics::sentence);
    static final Phrase<Function<Subject, Ability>> CONDITIONAL = Phrase.of("conditional", Statics::furtherPredicate);
    static final Phrase<List<String>> LIKEWISE = Phrase.of("likewise", Statics::sameIsTrue);
    static final Phrase<List<Ability>> STATEMENTS = Phrase.of("statements", Statics::statements);
    static final Phrase<List<Ability>> STATEMENT = Phrase.of("statement", Statics::statement);
    static final Phrase<Replacements.Outcome> OUTCOME = Phrase.of("outcome", Replacements::outcome);
    static final Phrase<List<Instruction>> RIDER = Phrase.of("rider", Replacements::rider);
    static final Phrase<Map<String, Amount>> ENTRY_COUNTERS = Phrase.of("entry-counters", Replacements::entryCounters);

    // Triggers.
    static final Phrase<Ability> TRIGGER = Phrase.of("trigger", Triggers::trigger);
    static final Phrase<List<EventPattern>> CAUSE = Phrase.of("cause", Triggers::cause);
    static final Phrase<Events.Watch> EVENTS = Phrase.of("events", Events::events);
    static final Phrase<Events.Watch> EVENT = Phrase.of("event", Events::event);
    static final Phrase<Set<Zone>> ORIGINS = Phrase.of("origins", Happenings::origins);
    static final Phrase<Events.Watch> MOMENT = Phrase.of("moment", Events::moment);
    static final Phrase<Function<Subject, Events.Watch>> HAPPENING = Phrase.of("happening", Happenings::happening);

    // Costs.
    static final Phrase<List<Cost>> COSTS = Phrase.of("costs", Activations::costList);
    static final Phrase<Cost> COST = Phrase.of("cost", Activations::cost);
    static final Phrase<Activations.Restriction> RESTRICTION = Phrase.of("restriction", Activations::restriction);
    static final Phrase<Activations.Restriction> LIMIT = Phrase.of("limit", Activations::limit);

    // Instructions.
    static final Phrase<List<Instruction>> SENTENCE = Phrase.of("sentence", Scripts::sentence);
    static final Phrase<Condition> TEST = Phrase.of("test", Scripts::test);
    static final Phrase<List<Instruction>> PAYMENT = Phrase.of("payment", Scripts::payment);
    static final Phrase<List<Instruction>> CLAUSES = Phrase.of("clauses", Scripts::clauses);
    static final Phrase<List<Instruction>> CLAUSE = Phrase.of("clause", Scripts::clause);
    static final Phrase<Scripts.Later> LATER = Phrase.of("later", Scripts::later);
    static final Phrase<Subject> LONE_TARGET = Phrase.of("lone-target", Scripts::loneTarget);
    static final Phrase<List<Instruction>> ACTION = Phrase.of("action", Actions::action);
    static final Phrase<List<Instruction>> DEED = Phrase.of("deed", Actions::deed);
    static final Phrase<Choices.Chosen> CHOSEN = Phrase.of("chosen", Choices::chosen);
    static final Phrase<Function<Subject, Instruction>> HIT = Phrase.of("hit", Actions::hit);
    static final Phrase<Actions.Counters> COUNTERS = Phrase.of("counters", Actions::counterPhrase);
    static final Phrase<Moves.Destination> DESTINATION = Phrase.of("destination", Moves::destination);
    static final Phrase<Placement> ARRIVAL = Phrase.of("arrival", Moves::arrival);
    static final Phrase<Instruction> TOKENS = Phrase.of("tokens", Tokens::tokens);
    static final Phrase<Face> TOKEN = Phrase.of("token", Tokens::token);
    static final Phrase<String> TOKEN_TEXT = Phrase.of("token-text", Tokens::text);
    static final Phrase<Until> DURATION = Phrase.of("duration", Durations::duration);

    private Grammar() {}

    /** Makes sure that every phrase has its name. */
    static void load() {}
}
