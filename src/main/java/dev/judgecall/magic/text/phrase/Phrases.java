package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.ManaRider;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Supertype;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Every kind of phrase, with the name by which templates refer to it. {@code Grammar} gives each its forms. */
public final class Phrases {
    // Words.
    public static final Phrase<Long> NUMBER = Phrase.of("number");
    public static final Phrase<Color> COLOR = Phrase.of("color");
    public static final Phrase<Set<Color>> COLORS = Phrase.of("colors");
    public static final Phrase<CardType> CARD_TYPE = Phrase.of("card-type");
    public static final Phrase<Supertype> SUPERTYPE = Phrase.of("supertype");
    public static final Phrase<String> SUBTYPE = Phrase.of("subtype");
    public static final Phrase<String> CAPITAL = Phrase.marker("capital");
    public static final Phrase<String> NAME = Phrase.of("name");
    public static final Phrase<String> MANA = Phrase.marker("mana");
    public static final Phrase<Amount> ENERGY = Phrase.of("energy");
    public static final Phrase<Modification.Boost> BOOST = Phrase.of("boost");
    public static final Phrase<Modification.SetBase> SIZE = Phrase.of("size");
    public static final Phrase<String> COUNTER_KIND = Phrase.of("counter-kind");
    public static final Phrase<Subject> SELF = Phrase.marker("self");
    public static final Phrase<String> QUOTED = Phrase.of("quoted");
    public static final Phrase<Words> REST = Phrase.of("rest");
    public static final Phrase<String> VERB = Phrase.marker("verb");
    public static final Phrase<String> NOUN_START = Phrase.of("noun-start");

    // Nouns.
    public static final Phrase<Filter> PLAIN_ADJECTIVE = Phrase.of("plain-adjective");
    public static final Phrase<Filter> ADJECTIVE = Phrase.of("adjective");
    public static final Phrase<Noun.Term> NOUN_WORD = Phrase.of("noun-word");
    public static final Phrase<Noun.Term> TERM = Phrase.of("term");
    public static final Phrase<Noun> NOUN = Phrase.of("noun");
    public static final Phrase<UnaryOperator<Noun>> QUALIFIER = Phrase.of("qualifier");
    public static final Phrase<Filter> FEATURE = Phrase.of("feature");
    public static final Phrase<Filter> DESCRIPTION = Phrase.of("description");
    public static final Phrase<Subject> HOLDER = Phrase.of("holder");
    public static final Phrase<WhoseZone> PLACE = Phrase.of("place");
    public static final Phrase<Zone> ZONE = Phrase.of("zone");
    public static final Phrase<Aspect> ASPECT = Phrase.of("aspect");

    // Noun phrases.
    public static final Phrase<Subject> ATTACHED = Phrase.of("attached");
    public static final Phrase<Subject> REFERENCE = Phrase.of("reference");
    public static final Phrase<TargetRange> RANGE = Phrase.of("range");
    public static final Phrase<Subject> TARGET = Phrase.of("target");
    public static final Phrase<Subject> PLAYER = Phrase.of("player");
    public static final Phrase<Subject> ITS = Phrase.of("its");
    public static final Phrase<Subject> WHOSE = Phrase.of("whose");
    public static final Phrase<Subject> THING = Phrase.of("thing");
    public static final Phrase<Subject> ACTORS = Phrase.of("actors");
    public static final Phrase<Subject> THINGS = Phrase.of("things");
    public static final Phrase<Subject> PARTY = Phrase.of("party");
    public static final Phrase<Subject> SOME = Phrase.of("some");

    // Amounts.
    public static final Phrase<Amount> QUANTITY = Phrase.of("quantity");
    public static final Phrase<Long> FACTOR = Phrase.of("factor");
    public static final Phrase<Amount> AMOUNT = Phrase.of("amount");
    public static final Phrase<Amount> MEASURE = Phrase.of("measure");
    public static final Phrase<Subject> GROUP = Phrase.of("group");
    public static final Phrase<Subject> POOL = Phrase.of("pool");
    public static final Phrase<Amount> COUNTED = Phrase.of("counted");
    public static final Phrase<Amount> FOR_EACH = Phrase.of("for-each");
    public static final Phrase<Stat> STAT = Phrase.of("stat");
    public static final Phrase<Bound> BOUND = Phrase.of("bound");
    public static final Phrase<Supplier<Amount>> WHERE_X = Phrase.of("where-x");

    // Conditions.
    public static final Phrase<Condition> CONDITION = Phrase.of("condition");
    public static final Phrase<Condition> PREMISE = Phrase.of("premise");
    public static final Phrase<Condition> CLAIM = Phrase.of("claim");
    public static final Phrase<Function<Subject, Condition>> STANDING = Phrase.of("standing");
    public static final Phrase<Function<Subject, Condition>> HOLDING = Phrase.of("holding");
    public static final Phrase<Condition> PERIOD = Phrase.of("period");
    public static final Phrase<Step> STEP = Phrase.of("step");
    public static final Phrase<Filter> CAST_ORIGINS = Phrase.of("cast-origins");

    // Keywords.
    public static final Phrase<String> KEYWORD_NAME = Phrase.of("keyword-name");
    public static final Phrase<List<Ability>> KEYWORD = Phrase.of("keyword");
    public static final Phrase<List<Ability>> KEYWORDS = Phrase.of("keywords");
    public static final Phrase<String> KEYWORD_COST = Phrase.of("keyword-cost");
    public static final Phrase<String> LANDWALK = Phrase.of("landwalk");
    public static final Phrase<String> TYPECYCLING = Phrase.of("typecycling");
    public static final Phrase<Subject> QUALITY = Phrase.of("quality");

    // Static abilities.
    public static final Phrase<List<Modification>> EFFECT = Phrase.of("effect");
    public static final Phrase<List<Modification>> PREDICATES = Phrase.of("predicates");
    public static final Phrase<List<Modification>> PREDICATE = Phrase.of("predicate");
    public static final Phrase<List<Modification>> TRAITS = Phrase.of("traits");
    public static final Phrase<List<Modification>> TRAIT = Phrase.of("trait");
    public static final Phrase<TypeWords> TYPE_WORDS = Phrase.of("type-words");
    public static final Phrase<List<Ability>> STATIC = Phrase.of("static");
    public static final Phrase<Function<Subject, Ability>> CONDITIONAL = Phrase.of("conditional");
    public static final Phrase<List<String>> LIKEWISE = Phrase.of("likewise");
    public static final Phrase<List<Ability>> STATEMENTS = Phrase.of("statements");
    public static final Phrase<List<Ability>> STATEMENT = Phrase.of("statement");
    public static final Phrase<Substitute> OUTCOME = Phrase.of("outcome");
    public static final Phrase<List<Instruction>> RIDER = Phrase.of("rider");
    public static final Phrase<Map<String, Amount>> ENTRY_COUNTERS = Phrase.of("entry-counters");

    // Triggers.
    public static final Phrase<Ability> TRIGGER = Phrase.of("trigger");
    public static final Phrase<List<EventPattern>> CAUSE = Phrase.of("cause");
    public static final Phrase<EventClause> EVENTS = Phrase.of("events");
    public static final Phrase<EventClause> EVENT = Phrase.of("event");
    public static final Phrase<Set<Zone>> ORIGINS = Phrase.of("origins");
    public static final Phrase<EventClause> MOMENT = Phrase.of("moment");
    public static final Phrase<Function<Subject, EventClause>> EVENT_VERB = Phrase.of("event-verb");

    // Costs.
    public static final Phrase<List<Cost>> COSTS = Phrase.of("costs");
    public static final Phrase<Cost> COST = Phrase.of("cost");
    public static final Phrase<Filter> PLAYABLE = Phrase.of("playable");
    public static final Phrase<Restriction> RESTRICTION = Phrase.of("restriction");
    public static final Phrase<Restriction> LIMIT = Phrase.of("limit");

    // Instructions.
    public static final Phrase<ReadSentence> SENTENCE = Phrase.of("sentence");
    public static final Phrase<Condition> TEST = Phrase.of("test");
    public static final Phrase<List<Instruction>> PAYMENT = Phrase.of("payment");
    public static final Phrase<List<Instruction>> PAYMENTS = Phrase.of("payments");
    public static final Phrase<List<Instruction>> CLAUSES = Phrase.of("clauses");
    public static final Phrase<List<Instruction>> CLAUSE = Phrase.of("clause");
    public static final Phrase<Delay> LATER = Phrase.of("later");
    public static final Phrase<Subject> LONE_TARGET = Phrase.of("lone-target");
    public static final Phrase<List<Instruction>> INSTRUCTION = Phrase.of("instruction");
    public static final Phrase<List<Instruction>> PLAYER_INSTRUCTION = Phrase.of("player-instruction");
    public static final Phrase<Chosen> CHOSEN = Phrase.of("chosen");
    public static final Phrase<Instruction.Modal> MODE_COUNT = Phrase.of("mode-count");
    public static final Phrase<ManaRider.Use> MANA_USE = Phrase.of("mana-use");
    public static final Phrase<ManaRider> MANA_RIDER = Phrase.of("mana-rider");
    public static final Phrase<Function<Subject, Instruction.AddMana>> MANA_AMOUNT = Phrase.of("mana-amount");
    public static final Phrase<Function<Subject, Instruction>> HIT = Phrase.of("hit");
    public static final Phrase<SomeCounters> COUNTERS = Phrase.of("counters");
    public static final Phrase<StatedDestination> DESTINATION = Phrase.of("destination");
    public static final Phrase<Placement> ARRIVAL = Phrase.of("arrival");
    public static final Phrase<Instruction> TOKENS = Phrase.of("tokens");
    public static final Phrase<Face> TOKEN = Phrase.of("token");
    public static final Phrase<String> TOKEN_TEXT = Phrase.of("token-text");
    public static final Phrase<Until> DURATION = Phrase.of("duration");

    private Phrases() {}
}
