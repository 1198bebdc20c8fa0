package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITIONAL;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_NAME;
import static dev.judgecall.magic.text.phrase.Phrases.LIKEWISE;
import static dev.judgecall.magic.text.phrase.Phrases.LIMIT;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PERIOD;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.PREMISE;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENTS;
import static dev.judgecall.magic.text.phrase.Phrases.STATIC;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.TRAITS;
import static dev.judgecall.magic.text.phrase.Phrases.TRIGGER;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.AbilityZones;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.effect.PredicateForms;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Sentences;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Restriction;
import dev.judgecall.magic.text.unread.UnreadKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sentences of static abilities. */
public final class StaticAbilities {
    private StaticAbilities() {}

    /** Reads the sentences of a line. Those that are not understood become unread abilities of their own. */
    public static List<Ability> read(Words line, TextContext context) {
        List<Ability> abilities = new ArrayList<>();
        Words previous = line;
        List<Ability> last = List.of();
        UnreadKind before = null;
        for (Words rest = line; !rest.isEmpty(); ) {
            boolean otherwise = rest.begin("otherwise ,");
            Sentences.Read<List<Ability>> next = Sentences.next(STATIC, otherwise ? rest.from(2) : rest, context);
            List<Ability> meaning = next.meaning() != null
                    ? next.meaning()
                    : likewise(previous, next.words(), abilities, context.source);
            if (meaning == null && last.size() == 1 && last.get(0) instanceof Ability.Static effect) {
                meaning = Sequels.of(effect, next.words(), abilities, context);
            }
            List<Ability> read = last;
            if (otherwise) {
                meaning = otherwise(last, meaning);
                next = new Sentences.Read<>(
                        meaning, rest.slice(0, next.words().size() + 2), "Otherwise, " + next.printed(), next.rest());
            }
            last = meaning == null ? List.of() : meaning;
            previous = next.words();
            context.mentions().nextClause();
            if (meaning != null) {
                meaning.forEach(ability -> abilities.add(Abilities.withText(ability, line.text())));
            } else if (!next.words().isEmpty()) {
                before = UnreadKind.of(
                        next.words(), read.isEmpty() ? before : UnreadKind.goingOn(read.get(0), next.words(), before));
                abilities.addAll(before.withFurtherKinds(next.words(), next.printed(), context.source));
                context.loseTrack();
            }
            rest = next.rest();
        }
        return abilities;
    }

    /** Returns the abilities as holding when the one condition of the sentence before does not. */
    private static @Nullable List<Ability> otherwise(List<Ability> before, @Nullable List<Ability> abilities) {
        List<Condition> conditions = before.stream()
                .map(ability -> ability instanceof Ability.Static effect ? effect.condition() : Fact.ALWAYS)
                .distinct()
                .toList();
        if (abilities == null || conditions.size() != 1 || conditions.get(0) == Fact.ALWAYS) {
            return null;
        }
        return abilities.stream()
                .map(ability -> Abilities.onlyIf(new Condition.Not(conditions.get(0)), ability))
                .toList();
    }

    /** "The same is true for reach and haste" repeats the sentence before, for other objects or other keywords. */
    private static @Nullable List<Ability> likewise(
            Words previous, Words sentence, List<Ability> before, Source source) {
        Subject others = sentence.begin("the same is true for _")
                ? THINGS.read(sentence.from(5), new TextContext(source))
                : null;
        if (others != null && before.size() == 1 && before.get(0) instanceof Ability.Static first) {
            return List.of(new Ability.Static(
                    others, first.modifications(), first.condition(), false, first.zones(), first.text()));
        }
        List<String> keywords = LIKEWISE.read(sentence, new TextContext(source));
        if (keywords == null
                || previous.list().stream()
                                .filter(word -> word.key().equals("flying"))
                                .count()
                        != 2) {
            return null;
        }
        List<Ability> abilities = new ArrayList<>();
        for (String keyword : keywords) {
            List<Ability> again = keyword.equals("protection") || keyword.equals("landwalk")
                    ? Sequels.eachInstance(keyword, before, previous, source)
                    : STATIC.read(source.words(previous.text().replace("flying", keyword)), new TextContext(source));
            if (again == null) {
                return null;
            }
            abilities.addAll(again);
        }
        return abilities;
    }

    public static void sameIsTrue(Phrase.Forms<List<String>> f) {
        f.add("the same is true for <keyword-name> ((, [and] | and) <keyword-name>)*", m -> m.all(KEYWORD_NAME));
    }

    public static void sentence(Phrase.Forms<List<Ability>> f) {
        f.add("""
                [during <period> [,]] [(as long as | if | while) <premise> ,] <statements>
                [(as long as | if | unless) <premise> | during <period>] [<where-x>]""", m -> {
            AmountForms.defineX(m);
            boolean leading = m.has(PREMISE)
                    && m.words(PREMISE).start() < m.words(STATEMENTS).start();
            NotUnderstood.require(!leading || !m.words(PREMISE).has("would"));
            Condition condition = leading ? m.get(PREMISE) : Fact.ALWAYS;
            if (leading
                    && m.words(PREMISE).contain("exiled with <self> $")
                    && m.words(STATEMENTS).begin("it")) {
                m.context().mention(Ref.SELF);
            }
            m.context().mentions().nextClause();
            List<Ability> abilities = m.get(STATEMENTS);
            if (m.count(PREMISE) > (leading ? 1 : 0)) {
                condition = Build.both(condition, Build.notIf(m.says("unless"), m.get(PREMISE, leading ? 1 : 0)));
            }
            for (Condition period : m.all(PERIOD)) {
                condition = Build.both(condition, period);
            }
            return conditional(condition, abilities, m);
        });
        f.add("<statements> (as long as | if) <condition> ((, [and] | and) <conditional>)*", m -> {
            List<Ability> first = m.get(STATEMENTS);
            NotUnderstood.require(first.size() == 1 && first.get(0) instanceof Ability.Static);
            Subject subject = ((Ability.Static) first.get(0)).subject();
            List<Ability> abilities = new ArrayList<>(conditional(m.get(CONDITION), first, m));
            m.all(CONDITIONAL).forEach(more -> abilities.add(more.apply(subject)));
            return abilities;
        });

        f.add("cast <self> <limit> (and <limit>)*", StaticAbilities::castOnly);
        f.add(
                "this effect doesn't remove <self>",
                m -> List.of(
                        of(Ref.SELF, List.of(RuleChangeForms.rule(RuleChange.STAYS_DESPITE_PROTECTION, m.text())), m)));
        f.add("this effect doesn't remove auras [and equipment you control that are already attached to it]", m -> {
            Filter aura = new Filter.OfSubtype("Aura");
            Filter spared = m.says("equipment")
                    ? Build.all(Build.anyOf(List.of(aura, new Filter.OfSubtype("Equipment"))), Build.YOURS)
                    : aura;
            NotUnderstood.require(m.words().line().contains("protection from"));
            return List.of(of(
                    Ref.SELF,
                    List.of(new Modification.Rule(RuleChange.SPARES_ATTACHMENTS, spared, null, 0, m.text())),
                    m));
        });
        f.add("as long as you control exactly one creature , that creature <predicates>", m -> {
            Subject creatures = Build.permanents(Build.CREATURE, Build.YOURS);
            return conditional(
                    new Condition.Compare(new Amount.Count(creatures), Comparison.EQUAL, Build.ONE),
                    List.of(of(creatures, m.get(PREDICATES), m)),
                    m);
        });
        f.add("if there are exactly <number> <noun> , the legend rule doesn't apply to them", m -> {
            Subject namesakes = m.get(NOUN).subject();
            Condition exactly = new Condition.Compare(
                    new Amount.Count(namesakes), Comparison.EQUAL, new Amount.Fixed(m.get(NUMBER)));
            return conditional(exactly, rule(namesakes, RuleChange.LEGEND_RULE_EXEMPT, m), m);
        });
    }

    /** A spell of the same name has the same restriction, so the card can state it as a rule for its owner (601.3). */
    private static List<Ability> castOnly(Match m) {
        Condition allowed = Fact.ALWAYS;
        for (Restriction limit : m.all(LIMIT)) {
            NotUnderstood.require(limit.limits().isEmpty());
            allowed = Build.both(allowed, limit.condition());
        }
        Filter barred = Build.all(new Filter.Shares(Aspect.NAME, Ref.SELF), Build.such(new Condition.Not(allowed)));
        return List.of(new Ability.Static(
                Ref.YOU,
                List.of(new Modification.Rule(RuleChange.CANT_CAST, barred, null, 0, m.text())),
                Fact.ALWAYS,
                false,
                Set.of(Zone.HAND, Zone.GRAVEYARD, Zone.EXILE, Zone.COMMAND),
                m.text()));
    }

    /** One more thing that the same subject has, on a condition of its own. */
    public static void furtherPredicate(Phrase.Forms<Function<Subject, Ability>> f) {
        f.add("([it] <predicates> | <traits>) (as long as | if) <condition>", m -> {
            List<Modification> changes = m.has(TRAITS) ? m.get(TRAITS) : m.get(PREDICATES);
            Condition condition = m.get(CONDITION);
            return subject -> Abilities.onlyIf(condition, of(subject, changes, m));
        });
    }

    private static List<Ability> conditional(Condition condition, List<Ability> abilities, Match m) {

        Set<Zone> zones = AbilityZones.stated(m.words());
        List<Ability> result = new ArrayList<>();
        for (Ability plain : abilities) {
            // Such text is of a kind that matters only where mana is tracked.
            NotUnderstood.require(!(plain instanceof Ability.CostChange) || Understanding.whole(condition));
            Ability ability = zones.isEmpty() ? plain : Abilities.in(zones, plain);
            // Who defends is not known until the attack is declared.
            boolean unread = !Understanding.whole(condition)
                    || (condition != Fact.ALWAYS && m.words().contain("can't attack ... defending"));
            result.add(
                    unread && ability instanceof Ability.Static s
                            ? doubtful(s, condition)
                            : Abilities.onlyIf(condition, ability));
        }
        return result;
    }

    /** A condition that is not understood matters no more often than what it switches on. */
    private static Ability doubtful(Ability.Static ability, Condition condition) {
        Set<UnreadTopic> topics = ability.modifications().stream()
                .flatMap(change -> RuleChangeForms.topics(change).stream())
                .collect(Collectors.toUnmodifiableSet());
        return topics.contains(UnreadTopic.ALWAYS)
                ? Abilities.onlyIf(condition, ability)
                : new Ability.Unread(topics, Ref.ANY, ability.zones(), "rule with a condition", ability.text());
    }

    public static void statements(Phrase.Forms<List<Ability>> f) {
        f.add("<statement> ((, [and] | and) <statement>)*", m -> m.flat(STATEMENT));
    }

    public static void statement(Phrase.Forms<List<Ability>> f) {
        PermissionForms.forms(f);
        f.add("<actors> [also] <predicates>", StaticAbilities::predicated);
        f.add("you control <things>", m -> List.of(of(m.get(THINGS), List.of(Modification.Simple.CONTROL), m)));
        f.add(
                "<its> (power and toughness are each | (power|toughness) is) equal to <amount> [and its toughness is equal to (<amount> | that number plus <number>)]",
                StaticAbilities::sized);
        f.add(
                "the legend rule doesn't apply [to <things>]",
                m -> rule(m.or(THINGS, Build.permanents()), RuleChange.LEGEND_RULE_EXEMPT, m));
        f.add(
                "lethal damage dealt to <things> is determined by (its|their) power rather than (its|their) toughness",
                m -> rule(m.get(THINGS), RuleChange.LETHAL_DAMAGE_BY_POWER, m));
        f.add(
                "spells and abilities your opponents control can't cause you to sacrifice permanents",
                m -> rule(Ref.YOU, RuleChange.NO_FORCED_SACRIFICE, m));
        f.add("damage can't be prevented [this turn]", m -> rule(Ref.PLAYERS, RuleChange.NO_PREVENTION, m));
        f.add(
                "you may cast <self> from (your graveyard [or from exile] | exile)",
                m -> Build.join(
                        m.says("graveyard")
                                ? castFrom(Zone.GRAVEYARD, RuleChange.CAST_FROM_GRAVEYARD, m)
                                : List.<Ability>of(),
                        m.says("exile") ? castFrom(Zone.EXILE, RuleChange.CAST_FROM_EXILE, m) : List.<Ability>of()));
        f.add(
                "(activated abilities of <things> | <its> activated abilities) can't be activated [unless they're mana abilities]",
                m -> List.of(of(m.has(ITS) ? m.get(ITS) : m.get(THINGS), List.of(RuleChangeForms.cantActivate(m)), m)));
        f.add(
                "<whose> life total can't change",
                m -> List.of(of(
                        m.get(WHOSE),
                        List.of(
                                RuleChangeForms.rule(RuleChange.CANT_GAIN_LIFE, "can't gain life"),
                                RuleChangeForms.rule(RuleChange.CANT_LOSE_LIFE, "can't lose life")),
                        m)));
        f.add(
                "<whose> maximum hand size is (increased|reduced) by <number>",
                m -> List.of(of(
                        m.get(WHOSE),
                        List.of(new Modification.Rule(
                                RuleChange.HAND_SIZE_CHANGE,
                                null,
                                null,
                                m.says("reduced") ? -m.get(NUMBER) : m.get(NUMBER),
                                m.text())),
                        m)));
        f.add(
                "[<counter-kind>] counters can't be put on <things>",
                m -> List.of(of(
                        m.get(THINGS),
                        List.of(new Modification.Rule(
                                RuleChange.CANT_GET_COUNTERS, null, m.orNull(COUNTER_KIND), 0, m.text())),
                        m)));
        CostChangeForms.forms(f);

        ReplacementForms.forms(f);
        TriggeredAbilities.changes(f);
    }

    private static List<Ability> castFrom(Zone zone, RuleChange permission, Match m) {
        return List.of(Abilities.in(Set.of(zone), rule(Ref.SELF, permission, m).get(0)));
    }

    private static List<Ability> predicated(Match m) {
        Subject subject = m.get(ACTORS);
        if (subject instanceof Subject.Each || subject instanceof Subject.Union) {
            m.context().mention(Ref.IT, m.context().sortOf(subject).several(false));
        }
        List<Modification> changes = PredicateForms.ordered(m.get(PREDICATES));
        Ability.Static ability = of(subject, changes, m);
        if (subject == Ref.SELF && changes.stream().allMatch(StaticAbilities::defines)) {
            return List.of(defining(changes, m));
        }
        boolean onTheStack = subject == Ref.SELF
                && changes.stream()
                        .allMatch(change -> change instanceof Modification.Rule rule
                                && rule.change() == RuleChange.CANT_BE_COUNTERED);
        // It has flash wherever it could be cast from (113.6e).
        boolean flash = subject == Ref.SELF && m.words().begin("this spell has flash $");
        return List.of(
                flash
                        ? Abilities.in(Build.EVERYWHERE, ability)
                        : onTheStack ? Abilities.in(Set.of(Zone.STACK), ability) : ability);
    }

    /** Only colors, subtypes, power and toughness can be defined (604.3a). */
    private static boolean defines(Modification change) {
        return change instanceof Modification.SetColors
                || change == Modification.Simple.ALL_CREATURE_TYPES
                || (change instanceof Modification.AddTypes add
                        && add.types().types().isEmpty()
                        && add.types().supertypes().isEmpty());
    }

    private static Ability defining(List<Modification> changes, Match m) {
        return new Ability.Static(Ref.SELF, changes, Fact.ALWAYS, true, Build.EVERYWHERE, m.text());
    }

    private static List<Ability> sized(Match m) {
        Subject subject = m.get(ITS);
        Amount first = m.get(AMOUNT);
        Amount toughness = m.says("toughness") ? first : null;
        if (m.says("its")) {
            toughness = m.has(NUMBER) ? new Amount.Sum(first, new Amount.Fixed(m.get(NUMBER))) : m.get(AMOUNT, 1);
        }
        List<Modification> size = List.of(new Modification.SetBase(m.says("power") ? first : null, toughness));
        return List.of(subject == Ref.SELF ? defining(size, m) : of(subject, size, m));
    }

    private static List<Ability> rule(Subject subject, RuleChange change, Match m) {
        return List.of(of(subject, List.of(RuleChangeForms.rule(change, m.text())), m));
    }

    private static Ability.Static of(Subject subject, List<Modification> changes, Match m) {
        NotUnderstood.require(subject != Ref.IT || m.context().resolving());
        return new Ability.Static(
                subject, changes, Fact.ALWAYS, false, m.context().source.home(), m.text());
    }

    /** Reads the sentence of a lasting effect. */
    public static List<Ability> lasting(String text, Source source) {
        TextContext context = new TextContext(source);
        Words words = source.words(String.join(" ", Lexer.lines(text)));
        if (words.begin("when | whenever")) {
            context.aside(() -> context.mention(Ref.BOUND, Sort.OBJECT));
            Ability delayed = context.inside(Frame.Within.DELAYED, () -> TRIGGER.read(words, context));
            if (delayed != null) {
                return List.of(delayed);
            }
        }
        context.mention(Ref.BOUND, Sort.ANYTHING);
        return read(words, context);
    }
}
