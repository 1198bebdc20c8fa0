package dev.judgecall.magic.text.effect;

import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PERIOD;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The predicates that change a rule of the game for their subject (613.11). */
public final class RuleChangeForms {
    /** The words of a predicate that is not understood, up to where another predicate, a condition or a duration begins. */
    private static final String TAIL =
            "(!(. | [for] as long as | until | this (turn|combat) | where x | unless | if !able | [,] and its | (, | and | but) [and] [it | they | you | its] (<verb> | 's | needs) | <quoted>) _)*";

    public static final String RETURNS = "will return to the battlefield";

    public static final String LINKED = "is linked to the source";

    /** What an effect says of a card, so that a position can store the link. */
    public static final List<Modification> LINK = List.of(rule(RuleChange.LINKED, LINKED));

    public static final Modification CHOSEN_SOURCE = rule(RuleChange.CHOSEN_SOURCE, "is the chosen source");
    public static final Modification LURE = rule(RuleChange.LURES, "must be blocked by all that can");
    public static final Modification GOADED = rule(RuleChange.GOADED, "is goaded");
    public static final Modification UNPREVENTABLE =
            rule(RuleChange.UNPREVENTABLE, "deals damage that can't be prevented");
    public static final Modification PURSUES = rule(RuleChange.MUST_ATTACK_YOU, "attacks you this turn if able");

    // What an effect says of a card that it lets be played, in the words that a position stores.
    public static final Modification CASTABLE = rule(RuleChange.MAY_BE_CAST, "may be cast");
    public static final Modification PLAYABLE = rule(RuleChange.MAY_BE_PLAYED, "may be played");
    public static final Modification UNPAID = rule(RuleChange.PLAYED_FREE, "is free to cast");
    public static final Modification ANY_MANA = rule(RuleChange.CAST_WITH_ANY_MANA, "takes mana of any type");
    public static final Modification BY_OWNER = rule(RuleChange.PLAYED_BY_OWNER, "is for its owner to play");
    public static final Modification FOR_LIFE = rule(RuleChange.CAST_FOR_LIFE, "is cast for life");
    public static final Modification FOR_TWO = rule(RuleChange.CAST_FOR_TWO, "is cast for two mana");
    public static final Modification THEN_EXILED = rule(RuleChange.CAST_THEN_EXILED, "is exiled after being cast");

    private RuleChangeForms() {}

    static void forms(Phrase.Forms<List<Modification>> f) {
        ofPlayers(f);
        ofState(f);
        ofCombat(f);
        unread(
                f,
                "(can't | can [only] | must) (attack | block | be blocked) | attacks? | blocks? | [may] assigns? [no | its | their] combat damage",
                UnreadTopic.COMBAT);
        unread(f, "(is|are) goaded | can't become suspected", UnreadTopic.COMBAT);
        unread(f, "(doesn't|don't) untap | can't untap more | untaps? during", UnreadTopic.STEP);
        unread(f, "can't (untap | become (untapped|tapped))", UnreadTopic.STEP, UnreadTopic.TAPPING);
        unread(f, "can't be the targets?", UnreadTopic.TARGETING);
        unread(f, "can't (cast | be cast)", UnreadTopic.CASTING);
        unread(f, "can't (crew | activate)", UnreadTopic.ACTIVATING);
        unread(f, "can't (transform | be turned face up | phase)", UnreadTopic.TURNING);
    }

    private static void unread(Phrase.Forms<List<Modification>> f, String start, UnreadTopic... topics) {
        f.add("(" + start + ") " + TAIL, m -> {
            NotUnderstood.require(!m.words().has("target") || m.says("targets", "the"));
            return List.of(new Modification.Unread(m.text(), Set.of(topics)));
        });
    }

    private static void ofPlayers(Phrase.Forms<List<Modification>> f) {
        plain(f, "can't lose [the game]", RuleChange.CANT_LOSE);
        plain(f, "can't win [the game]", RuleChange.CANT_WIN);
        f.put(
                "can't (win or lose | lose or win) the game | can't lose the game or win the game",
                List.of(
                        rule(RuleChange.CANT_LOSE, "can't lose the game"),
                        rule(RuleChange.CANT_WIN, "can't win the game")));
        plain(f, "(don't|doesn't) lose the game for having 0 or less life", RuleChange.NO_LOSS_FROM_LIFE);
        plain(f, "can't gain life", RuleChange.CANT_GAIN_LIFE);
        plain(f, "can't lose life", RuleChange.CANT_LOSE_LIFE);
        plain(f, "(has|have) no maximum hand size", RuleChange.NO_MAXIMUM_HAND_SIZE);
        f.add("may play <quantity> lands? [on each of (your|their) turns]", m -> {
            NotUnderstood.require(m.words().has("additional"));
            return numbered(m, RuleChange.EXTRA_LANDS, Build.fixed(m.get(QUANTITY)));
        });
        f.add(
                "can't cast <noun> during <period>",
                m -> filtered(m, RuleChange.CANT_CAST, Build.all(spells(m.get(NOUN)), Build.such(m.get(PERIOD)))));
        f.add("can't cast <noun>", m -> filtered(m, RuleChange.CANT_CAST, spells(m.get(NOUN))));
        f.add(
                "may cast <noun> as though they had flash",
                m -> filtered(m, RuleChange.CASTS_WITH_FLASH, spells(m.get(NOUN))));
        plain(f, "can cast spells only any time (you|they) could cast a sorcery", RuleChange.CASTS_ONLY_AS_SORCERY);
        plain(f, "can't play lands", RuleChange.CANT_PLAY_LANDS);
        f.add(
                "(don't|doesn't) lose unspent [<color>] mana as steps and phases end",
                m -> List.of(new Modification.Rule(
                        RuleChange.KEEPS_MANA, null, m.has(COLOR) ? m.get(COLOR).name() : null, 0, m.text())));
        f.add(
                "(may spend mana as though it were mana of any color | can spend mana of any type) [to cast <noun>]",
                m -> List.of(new Modification.Rule(
                        RuleChange.SPENDS_AS_ANY_COLOR, m.has(NOUN) ? spells(m.get(NOUN)) : null, null, 0, m.text())));
        for (Modification permission :
                List.of(CASTABLE, PLAYABLE, UNPAID, ANY_MANA, BY_OWNER, FOR_LIFE, FOR_TWO, THEN_EXILED)) {
            f.put(((Modification.Rule) permission).text() + " &($ | and | .)", List.of(permission));
        }
        f.add(
                "can't (get [<counter-kind>] counters | have [<counter-kind>] counters put on (it|them))",
                m -> List.of(new Modification.Rule(
                        RuleChange.CANT_GET_COUNTERS, null, m.orNull(COUNTER_KIND), 0, m.text())));
    }

    /** The card is not yet a spell when the rule is asked about it. */
    public static Filter spells(Noun noun) {
        NotUnderstood.require(noun.terms().stream().allMatch(term -> term.head() == Noun.Head.SPELL));
        return Build.anyOf(noun.terms().stream()
                .map(term -> term.filter() instanceof Filter.All all ? all.parts() : List.of(term.filter()))
                .map(parts -> Build.all(
                        parts.stream().filter(part -> part != Quality.SPELL).toList()))
                .toList());
    }

    private static void ofState(Phrase.Forms<List<Modification>> f) {
        plain(
                f,
                "(isn't|aren't) put into (its owner's | their owners's | your) graveyards? for having 0 loyalty",
                RuleChange.SURVIVES_NO_LOYALTY);
        f.add(
                "can't have more than <number> <counter-kind> counters? on (it|them|him|her)",
                m -> List.of(new Modification.Rule(
                        RuleChange.COUNTER_LIMIT, null, m.get(COUNTER_KIND), m.get(NUMBER), m.text())));
        f.add("can't be (enchanted | equipped | enchanted or equipped) [by <noun>]", m -> {
            List<Filter> kinds = new ArrayList<>();
            if (m.says("enchanted")) {
                kinds.add(new Filter.OfSubtype("Aura"));
            }
            if (m.says("equipped")) {
                kinds.add(new Filter.OfSubtype("Equipment"));
            }
            if (m.has(NOUN) && m.words(NOUN).key(0).equals("other")) {
                NotUnderstood.require(m.words(NOUN).size() == 2 && m.words(NOUN).contain("auras | equipment"));
                m.passOver(NOUN);
                return filtered(
                        m,
                        RuleChange.CANT_BE_ATTACHED,
                        Build.all(Build.anyOf(kinds), Build.not(new Filter.Among(Ref.SELF))));
            }
            return filtered(
                    m,
                    RuleChange.CANT_BE_ATTACHED,
                    Build.all(Build.anyOf(kinds), m.has(NOUN) ? m.get(NOUN).filter() : Quality.ANYTHING));
        });
        f.add(
                "can be attached only to an? <noun>",
                m -> filtered(m, RuleChange.ATTACHES_ONLY_TO, m.get(NOUN).filter()));
        plain(
                f,
                "(has|have) all names of non legendary creature cards in addition to (its|their) names?",
                RuleChange.ALL_CREATURE_NAMES);
        f.put("deals damage that can't be prevented", List.of(UNPREVENTABLE));
        plain(f, "can't be regenerated", RuleChange.CANT_BE_REGENERATED);
        plain(f, "can't be sacrificed", RuleChange.CANT_BE_SACRIFICED);
        plain(f, "can't be countered [by spells or abilities]", RuleChange.CANT_BE_COUNTERED);
        plain(
                f,
                "(doesn't|don't) untap during (its controller's | their controllers's | your) untap steps?",
                RuleChange.DOESNT_UNTAP);
        f.add(
                "(its|their) activated abilities can't be activated [unless they're mana abilities]",
                m -> List.of(cantActivate(m)));
        f.put("is the chosen source", List.of(CHOSEN_SOURCE));
        plain(f, RETURNS, RuleChange.RETURNS);
        plain(f, LINKED, RuleChange.LINKED);
    }

    public static Modification cantActivate(Match m) {
        return m.says("unless")
                ? rule(
                        RuleChange.CANT_ACTIVATE_EXCEPT_MANA,
                        "its activated abilities can't be activated unless they're mana abilities")
                : rule(RuleChange.CANT_ACTIVATE, "its activated abilities can't be activated");
    }

    private static void ofCombat(Phrase.Forms<List<Modification>> f) {
        plain(f, "can't attack", RuleChange.CANT_ATTACK);
        plain(f, "can't block", RuleChange.CANT_BLOCK);
        plain(f, "can't be blocked | (is|are) unblockable", RuleChange.CANT_BE_BLOCKED);
        f.put(
                "can't attack or block",
                List.of(rule(RuleChange.CANT_ATTACK, "can't attack"), rule(RuleChange.CANT_BLOCK, "can't block")));
        f.put(
                "can't block or be blocked",
                List.of(
                        rule(RuleChange.CANT_BLOCK, "can't block"),
                        rule(RuleChange.CANT_BE_BLOCKED, "can't be blocked")));
        String when = "(each (combat|turn) [this turn] | this (turn|combat))";
        plain(f, "attacks? you " + when + " if able", RuleChange.MUST_ATTACK_YOU);
        f.put("attacks? each combat if able and attacks? a player other than you if able", List.of(GOADED));
        f.add("""
                can't attack [you [or planeswalkers you control]] unless (their controller | its controller | you) pays? <mana>
                [for each (of those creatures | creature they control that's attacking you | attacking creature they control) | <for-each>]""", m -> {
            boolean x = m.get(MANA).equals("{x}");
            Amount times = Build.times(x ? m.context().readX() : Build.ONE, m.or(FOR_EACH, Build.ONE));
            NotUnderstood.require(times != Amount.Variable.X
                    && (times.equals(Build.ONE) || x || m.words(MANA).key(0).matches("\\{[0-9]+}")));
            return List.of(new Modification.Rule(
                    RuleChange.ATTACK_COSTS,
                    null,
                    x ? "{1}" : m.words(MANA).text().toUpperCase(Locale.ROOT),
                    m.says("planeswalkers") ? 2 : m.words().begin("can't attack you") ? 1 : 0,
                    m.text(),
                    times));
        });
        f.add("(can't block | blocks?) it [" + when + " if able]", m -> {
            NotUnderstood.require(m.says("able") != m.says("can't")
                    && m.context().mentions().last(mention -> mention.subject() == Ref.ATTACHED) == null
                    && (!m.context().resolving()
                            || m
                                    .context()
                                    .mentions()
                                    .inView(mention -> !mention.sort().players())
                                    .stream()
                                    .skip(1)
                                    .allMatch(Mention::isSource))
                    && m.context().mentions().last(Mention::isSource) != null);
            return m.context().source.reader().predicate(m.text().replaceFirst("\\bit\\b", "this permanent"));
        });
        plain(f, "attacks? " + when + " if able", RuleChange.MUST_ATTACK);
        plain(f, "blocks? " + when + " if able", RuleChange.MUST_BLOCK);
        f.add(
                "blocks? <self> [" + when + "] if able",
                m -> List.of(new Modification.Rule(
                        RuleChange.MUST_BLOCK, new Filter.Among(Ref.SELF), null, 0, Rewriting.withoutName(m.words()))));
        f.add(
                "can't block <self>",
                m -> List.of(new Modification.Rule(
                        RuleChange.CANT_BLOCK, new Filter.Among(Ref.SELF), null, 0, Rewriting.withoutName(m.words()))));
        f.put(
                "attacks? or blocks? each combat if able",
                List.of(
                        rule(RuleChange.MUST_ATTACK, "attacks each combat if able"),
                        rule(RuleChange.MUST_BLOCK, "blocks each combat if able")));
        plain(f, "must be blocked [" + when + "] if able", RuleChange.MUST_BE_BLOCKED);
        f.put("must be blocked by all that can", List.of(LURE));
        f.put("(is|are) goaded", List.of(GOADED));
        plain(f, "can't attack alone", RuleChange.CANT_ATTACK_ALONE);
        plain(f, "can't block alone", RuleChange.CANT_BLOCK_ALONE);
        f.put(
                "can't attack or block alone",
                List.of(
                        rule(RuleChange.CANT_ATTACK_ALONE, "can't attack alone"),
                        rule(RuleChange.CANT_BLOCK_ALONE, "can't block alone")));
        f.add(
                "can't attack you [or (planeswalkers | a planeswalker) you control] !(unless | with)",
                m -> numbered(m, RuleChange.CANT_ATTACK_YOU, m.says("or") ? 1 : 0));
        f.add(
                "can't attack unless defending player controls an? <noun>",
                m -> filtered(m, RuleChange.ATTACKS_ONLY_HOLDERS, m.get(NOUN).filter()));
        f.add("can't block or be blocked by <noun>", m -> {
            Filter others = m.get(NOUN).filter();
            String words = m.words(NOUN).text();
            return List.of(
                    new Modification.Rule(RuleChange.CANT_BLOCK, others, null, 0, "can't block " + words),
                    new Modification.Rule(RuleChange.CANT_BE_BLOCKED, others, null, 0, "can't be blocked by " + words));
        });
        plain(f, "assigns? no combat damage", RuleChange.ASSIGNS_NO_DAMAGE);
        plain(
                f,
                "can attack [this turn] as though (it|they) didn't have defender",
                RuleChange.ATTACKS_DESPITE_DEFENDER);
        f.add(
                "can't block <noun>",
                m -> filtered(m, RuleChange.CANT_BLOCK, m.get(NOUN).filter()));
        f.add(
                "can block only <noun>",
                m -> filtered(m, RuleChange.CANT_BLOCK, Build.not(m.get(NOUN).filter())));
        f.add(
                "can't be blocked [this turn] [except] by <noun> [(or|and/or) [by] <noun>]",
                m -> filtered(
                        m,
                        RuleChange.CANT_BE_BLOCKED,
                        Build.notIf(
                                m.says("except"),
                                Build.anyOf(
                                        m.all(NOUN).stream().map(Noun::filter).toList()))));
        f.add(
                "can't be blocked [this turn] except by <number> or more creatures",
                m -> numbered(m, RuleChange.MINIMUM_BLOCKERS, m.get(NUMBER)));
        f.add(
                "can't be blocked by more than <number> creatures? [each combat]",
                m -> numbered(m, RuleChange.MAXIMUM_BLOCKERS, m.get(NUMBER)));
        f.add(
                "can block an additional [<number>] creatures? [each combat]",
                m -> numbered(m, RuleChange.EXTRA_BLOCKS, m.or(NUMBER, 1L)));
        f.add("can block any number of creatures", m -> numbered(m, RuleChange.EXTRA_BLOCKS, Integer.MAX_VALUE));
        plain(
                f,
                "assigns? combat damage equal to (its|their) toughness rather than (its|their) power",
                RuleChange.ASSIGNS_BY_TOUGHNESS);
    }

    public static Modification rule(RuleChange change, String text) {
        return new Modification.Rule(change, null, null, 0, text);
    }

    private static void plain(Phrase.Forms<List<Modification>> f, String template, RuleChange change) {
        f.add(template, m -> List.of(rule(change, m.text())));
    }

    private static List<Modification> filtered(Match m, RuleChange change, Filter filter) {
        return List.of(new Modification.Rule(change, filter, null, 0, m.text()));
    }

    private static List<Modification> numbered(Match m, RuleChange change, long number) {
        return List.of(new Modification.Rule(change, null, null, number, m.text()));
    }

    /** Returns when a modification can matter. Characteristics always can, since a verdict shows them. */
    public static Set<UnreadTopic> topics(Modification modification) {
        if (modification instanceof Modification.Unread unread) {
            return unread.topics();
        }
        if (!(modification instanceof Modification.Rule rule)) {
            return Set.of(UnreadTopic.ALWAYS);
        }
        return Set.of(
                switch (rule.change()) {
                    case CANT_ATTACK,
                            MUST_ATTACK,
                            MUST_ATTACK_YOU,
                            ATTACK_COSTS,
                            MUST_BLOCK,
                            MUST_BE_BLOCKED,
                            LURES,
                            GOADED,
                            CANT_ATTACK_YOU,
                            CANT_ATTACK_ALONE,
                            CANT_BLOCK_ALONE,
                            ATTACKS_ONLY_WITH,
                            BLOCKS_ONLY_WITH,
                            CANT_ATTACK_SUCH,
                            ATTACKS_AS_HASTY,
                            ASSIGNS_AS_UNBLOCKED,
                            MAY_BE_EXERTED,
                            ATTACKS_DESPITE_DEFENDER,
                            CANT_BLOCK,
                            CANT_BE_BLOCKED,
                            MINIMUM_BLOCKERS,
                            MAXIMUM_BLOCKERS,
                            EXTRA_BLOCKS,
                            ASSIGNS_BY_TOUGHNESS -> UnreadTopic.COMBAT;
                    case KEEPS_MANA, SPENDS_AS_ANY_COLOR -> UnreadTopic.MANA;
                    case CANT_CAST, CASTS_WITH_FLASH, CASTS_ONLY_AS_SORCERY, CAST_FROM_GRAVEYARD, CAST_FROM_EXILE ->
                        UnreadTopic.CASTING;
                    case CANT_ACTIVATE,
                            CANT_ACTIVATE_EXCEPT_MANA,
                            CANT_ACTIVATE_OF,
                            ACTIVATES_AS_HASTY,
                            ACTIVATES_AS_INSTANT,
                            TWO_LOYALTY_ABILITIES,
                            CREWS_STRONGER -> UnreadTopic.ACTIVATING;
                    case CANT_BE_COUNTERED -> UnreadTopic.RESOLVING;
                    case CANT_BE_TARGETED, HEXPROOF_IGNORED -> UnreadTopic.TARGETING;
                    case DOESNT_UNTAP, NO_MAXIMUM_HAND_SIZE, HAND_SIZE_CHANGE -> UnreadTopic.STEP;
                    case EXTRA_LANDS, CANT_PLAY_LANDS -> UnreadTopic.LAND_PLAY;
                    case CANT_GAIN_LIFE, CANT_LOSE_LIFE -> UnreadTopic.LIFE_CHANGE;
                    case NO_PREVENTION, UNPREVENTABLE -> UnreadTopic.DAMAGE;
                    default -> UnreadTopic.ALWAYS;
                });
    }
}
