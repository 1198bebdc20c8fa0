package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.BOOST;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PAYMENT;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.TOKENS;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Instructions and payments with alternatives, of which a player picks one as the effect happens (608.2d). */
public final class DecisionForms {
    private static final String OR = " [,] or ";

    private DecisionForms() {}

    static void extend() {
        INSTRUCTION.extend(f -> {
            f.add(
                    "[<duration> ,] <actors> [both] [gets? <boost> and] (gains?|loses?) [your choice of] <keyword> (, <keyword>)*"
                            + OR + "<keyword> [<duration>]",
                    m -> either(m, KEYWORD));
            f.add("<actors> gets? <boost> or <boost> <duration>", m -> either(m, BOOST));
            f.add("[you] create [your choice of] <tokens> (, <tokens>)*" + OR + "<tokens>", m -> either(m, TOKENS));
            f.add(
                    "put [your choice of] <counters> (, <counters>)*" + OR + "<counters> on <things>",
                    m -> either(m, COUNTERS));
            f.add(
                    "put [your choice of] an? _ [strike] (, !or _ [strike])*" + OR + "_ [strike] counter on <things>",
                    m -> {
                        int first = m.words().indexOf(m.says("a") ? "a" : "an") + 1;
                        Words kinds = m.words().slice(first, m.words().indexOf("counter"));
                        List<Words> options = kinds.split(",").stream()
                                .flatMap(part -> part.split("or").stream())
                                .toList();
                        return either(
                                m,
                                m.says("choice") ? m.words().without(m.words().slice(1, 4)) : m.words(),
                                kinds,
                                options);
                    });
            f.add("[you] pay <mana>", m -> {
                if (m.context().innermost(Frame.Option.class).isPresent() && !m.says("you")) {
                    m.readAgain();
                    return NotUnderstood.known(PAYMENT.read(m.words(), m.context()));
                }
                // Nobody has to make the mana, so it is as good as optional (118.3c).
                NotUnderstood.require(m.words().line().contains("If you don't")
                        && !m.get(MANA).contains("x")
                        && m.context().chooser() == Ref.YOU
                        && m.context().innermost(Frame.Option.class).isEmpty());
                return List.of(new Instruction.May(
                        Ref.YOU,
                        List.of(new Instruction.PayMana(Ref.YOU, m.words(MANA).text(), Build.ONE))));
            });
        });
        CLAUSE.extend(f -> f.add(
                "&(sacrifice | discard | put | remove | return | exile | tap | untap | turn | destroy) <instruction>"
                        + OR + "<instruction>",
                m -> {
                    NotUnderstood.require(!m.words(INSTRUCTION, 1).has("target"));
                    m.readAgain();
                    TextContext context = m.context();
                    TextContext.Saved start = context.save();
                    Map<String, List<Instruction>> options = new LinkedHashMap<>();
                    for (int i = 0; i < 2; i++) {
                        // The second may speak of what the first is to act on, which is then where it was.
                        if (i == 0
                                || !m.words(INSTRUCTION, 1).contain("(from|on) it | that (creature|permanent)")
                                || Introductions.last(
                                                List.copyOf(options.values()).get(0))
                                        != null
                                || !m.words().begin("put ... counters? on | remove | tap")) {
                            NotUnderstood.require(i == 0 || context.targets().size() == start.targets());
                            context.restore(start);
                        }
                        options.put(
                                label(m.words(INSTRUCTION, i)),
                                NotUnderstood.known(CLAUSE.read(m.words(INSTRUCTION, i), context)));
                    }
                    context.takeOtherBranch(start);
                    List<Instruction> all = decided(context.chooser(), options, context);
                    context.finish(all);
                    return all;
                }));
        PLAYER_INSTRUCTION.extend(f -> f.add("draws? up to <number> cards", m -> {
            Subject players = m.context().actor().who();
            long most = m.get(NUMBER);
            NotUnderstood.require(most < Instruction.Decide.MOST_ALTERNATIVES && !(players instanceof Subject.Where));
            List<Instruction.Alternative> numbers = new ArrayList<>();
            List<Instruction> draws = new ArrayList<>();
            for (int cards = 0; cards <= most; cards++) {
                numbers.add(new Instruction.Alternative("draw " + cards, List.of()));
                draws.add(new Instruction.Counted(CountedKind.DRAW, who(players, cards + 1), new Amount.Fixed(cards)));
            }
            m.context().loseTrack();
            return Build.join(List.of(new Instruction.Decide(players, numbers, false)), draws.subList(1, draws.size()));
        }));
    }

    static Subject who(Subject players, int alternative) {
        return new Subject.Where(players, new Condition.Decided(Ref.IT, alternative));
    }

    static String label(Words words) {
        return words.text().toLowerCase(Locale.ROOT);
    }

    private static List<Instruction> either(Match m, Phrase<?> varying) {
        List<Words> options = IntStream.range(0, m.count(varying))
                .mapToObj(i -> m.words(varying, i))
                .toList();
        Words all = m.words();
        int first = all.list().indexOf(options.get(0).list().get(0));
        Words last = options.get(options.size() - 1);
        return either(
                m,
                all,
                all.slice(
                        m.says("choice") ? first - 3 : first,
                        all.list().indexOf(last.list().get(last.size() - 1)) + 1),
                options);
    }

    /** Reads the instruction once for each option, with only that in place of the span. */
    private static List<Instruction> either(Match m, Words all, Words span, List<Words> options) {
        m.readAgain();
        TextContext context = m.context();
        TextContext.Saved start = context.save();
        Map<String, List<Instruction>> read = new LinkedHashMap<>();
        Set<List<Script.Target>> targets = new HashSet<>();
        for (Words option : options) {
            context.restore(start);
            read.put(label(option), NotUnderstood.known(INSTRUCTION.read(all.without(span.without(option)), context)));
            targets.add(context.targets());
        }
        NotUnderstood.require(targets.size() == 1);
        return decided(context.chooser(), read, context);
    }

    private static List<Instruction> decided(
            Subject player, Map<String, List<Instruction>> options, TextContext context) {
        NotUnderstood.require(options.size() <= Instruction.Decide.MOST_ALTERNATIVES
                && !context.sortOf(player).plural());
        List<Instruction.Alternative> alternatives = new ArrayList<>();
        List<Instruction> branches = new ArrayList<>();
        options.forEach((label, steps) -> {
            requireKeepsTally(steps);
            alternatives.add(new Instruction.Alternative(label, steps.subList(0, 1)));
            branches.add(new Instruction.If(new Condition.Decided(player, alternatives.size()), steps, List.of()));
        });
        if (Introductions.last(branches) != null) {
            context.introduce(Sort.OBJECT, Mention.Role.BARRIER);
        }
        return Build.join(List.of(new Instruction.Decide(player, alternatives, false)), branches);
    }

    /** Who picked what is kept in the tally, which these steps would overwrite. */
    static void requireKeepsTally(List<Instruction> steps) {
        NotUnderstood.require(!steps.isEmpty()
                && Understanding.find(steps, Instruction.Decide.class).isEmpty()
                && Understanding.find(steps, CardStep.class).stream()
                        .allMatch(step -> step instanceof CardStep.Reveal
                                || step instanceof CardStep.Take
                                || step instanceof CardStep.Look
                                || step instanceof CardStep.Sift
                                || step instanceof CardStep.Dig
                                || (step instanceof CardStep.Search search && !search.any())
                                || step instanceof CardStep.Arrange));
    }

    public static void payments(Phrase.Forms<List<Instruction>> f) {
        f.add("<payment> [(and | or | ,) (<payment> | <mana> | <number> life)]", m -> {
            if (!m.says("and", "or", ",")) {
                return m.get(PAYMENT);
            }
            m.readAgain();
            TextContext context = m.context();
            Subject payer = context.actor().who();
            Words second = m.words().from(m.words(PAYMENT).size() + 1);
            Map<String, List<Instruction>> parts = new LinkedHashMap<>();
            for (Words part : List.of(
                    m.words(PAYMENT), m.count(PAYMENT) > 1 ? second : context.source.words("pay " + second.text()))) {
                parts.put(label(part), NotUnderstood.known(PAYMENT.read(part, context)));
            }
            NotUnderstood.require(!Understanding.mentions(parts, Instruction.Simple.CHOOSE_X));
            if (m.says("or")) {
                return decided(payer, parts, context);
            }
            // Mana is paid on the way into what follows it, so it stands first.
            List<List<Instruction>> both = parts.values().stream()
                    .sorted(Comparator.comparing(part -> !(part.get(0) instanceof Instruction.PayMana)))
                    .toList();
            NotUnderstood.require(both.size() == 2 && !(both.get(1).get(0) instanceof Instruction.PayMana));
            Instruction.Alternative whole = new Instruction.Alternative(
                    label(m.words()), both.stream().map(part -> part.get(0)).toList());
            return Build.join(
                    List.of(new Instruction.Decide(payer, List.of(whole), false)),
                    Build.join(both.get(0), both.get(1)));
        });
    }
}
