package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.COSTS;
import static dev.judgecall.magic.text.phrase.Phrases.MODE_COUNT;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;

import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Modes (700.2): the words that say how many are chosen, and the bullets that follow. */
public final class ModeForms {
    private static final int ALL = 99;

    private ModeForms() {}

    /** Returns null if the words before the first bullet do not ask for modes. */
    static Instruction.@Nullable Modal read(Words head, List<Words> bullets, TextContext context) {
        Instruction.Modal count = context.targets().isEmpty() ? MODE_COUNT.read(head, context) : null;
        if (count == null) {
            return null;
        }
        List<Instruction.Mode> modes = new ArrayList<>();
        for (Words bullet : bullets) {
            TextContext.Saved start = context.save();
            Instruction.Mode mode = mode(bullet, context);
            Script apart = new Script(
                    mode.script().targets().stream().map(Script.Target::apart).toList(),
                    mode.script().instructions());
            modes.add(
                    head.has("different")
                            ? new Instruction.Mode(apart, mode.costs(), mode.points(), mode.text())
                            : mode);
            context.restore(start);
        }
        return new Instruction.Modal(
                modes, count.least(), count.most(), count.condition(), count.mostIf(), count.rules());
    }

    /** Before its effect, a mode may have a word that means nothing (207.2d), a cost, or pawprints. */
    private static Instruction.Mode mode(Words bullet, TextContext context) {
        Words effect = bullet;
        List<Cost> costs = List.of();
        int points = 1;
        for (int dash = effect.indexOf("—"); dash > 0 && dash < 9; dash = effect.indexOf("—")) {
            Words label = effect.slice(effect.key(0).equals("+") ? 1 : 0, dash);
            if (label.key(0).startsWith("{p}")) {
                points = label.key(0).length() / 3;
            } else if (Lexicon.mana(label.key(0))) {
                costs = Objects.requireNonNullElse(COSTS.read(label, context), List.of(new Cost.Unread(label.text())));
            } else if (label.has(".") || label.has("choose")) {
                break;
            }
            effect = effect.from(dash + 1);
        }
        return new Instruction.Mode(ScriptReader.read(effect, context), costs, points, bullet.text());
    }

    /** Its modes are added afterwards. */
    public static void count(Phrase.Forms<Instruction.Modal> f) {
        f.add("""
                [you may] choose ([up to] <number> [{p} worth of modes] | one or (both|more) | any number) [that hasn't been chosen [this turn]] [— | .]
                [you may choose the same mode more than once .]
                [if <condition> [as you cast <self>] , [you may] choose (both | <number> | any number | one or more) instead .]
                [each mode must target a different player .]""", ModeForms::counted);
        f.put("spree", new Instruction.Modal(List.of(), 1, ALL, Fact.ALWAYS, ALL, Set.of()));
        f.put("tiered", new Instruction.Modal(List.of(), 1, 1, Fact.ALWAYS, 1, Set.of()));
    }

    private static Instruction.Modal counted(Match m) {
        Words first = m.words().sentences().get(0);
        List<Long> numbers = m.all(NUMBER);
        boolean numbered = !first.contain("or | any");
        int most = numbered ? (int) Math.min(numbers.get(0), ALL) : ALL;
        int least = first.contain("may | up | any") ? 0 : numbered ? most : 1;
        int mostIf = !m.has(CONDITION)
                ? most
                : numbers.size() > (numbered ? 1 : 0) ? (int) Math.min(numbers.get(numbers.size() - 1), ALL) : ALL;
        boolean repeatable = m.says("same");
        NotUnderstood.require(!repeatable || mostIf < 10);
        return new Instruction.Modal(
                List.of(),
                least,
                most,
                m.context().aside(() -> m.or(CONDITION, Fact.ALWAYS)),
                mostIf,
                repeatable
                        ? Set.of(Instruction.ModeRule.REPEATABLE)
                        : m.says("turn")
                                ? Set.of(Instruction.ModeRule.NOT_CHOSEN_THIS_TURN)
                                : m.says("chosen") ? Set.of(Instruction.ModeRule.NEVER_CHOSEN) : Set.of());
    }
}
