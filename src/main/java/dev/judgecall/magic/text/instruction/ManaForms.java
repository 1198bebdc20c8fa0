package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.MANA_AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.ManaTypes;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Instructions that add mana (106.4). */
public final class ManaForms {
    private static final String RIDER = """
            (. &(spend this mana only | this mana can't be spent | until end of (turn|combat) , (you | they) don't lose this mana
            | (if|when) (that | this | any of that) mana is spent | when you spend this mana) (!. _)*)*""";

    private ManaForms() {}

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add("adds? [an additional] <mana-amount> [to your mana pool] [<for-each>] " + RIDER, m -> {
            Subject players = m.context().actor().who();
            Instruction.AddMana add = m.get(MANA_AMOUNT).apply(players);
            Amount amount = Build.times(add.amount(), m.or(FOR_EACH, Build.ONE));
            NotUnderstood.require(Understanding.whole(amount));
            return List.of(new Instruction.AddMana(
                    players, amount, add.options(), add.types(), add.of(), add.mixed(), rider(m), m.text()));
        });
        // Which mana it is matters only where mana is tracked.
        f.add("adds? (!(. | , | and | then | target | instead | if | unless) _)* " + RIDER, m -> {
            NotUnderstood.require(m.words().sentences().get(0).contain("mana | <mana>"));
            return List.of(new Instruction.AddMana(
                    m.context().actor().who(),
                    Build.ONE,
                    List.of(),
                    ManaTypes.UNKNOWN,
                    Ref.ANY,
                    false,
                    rider(m),
                    m.text()));
        });
    }

    private static String rider(Match m) {
        int stop = m.words().indexOf(".");
        return stop < 0 ? "" : m.words().from(stop + 1).text() + ".";
    }

    public static void amount(Phrase.Forms<Function<Subject, Instruction.AddMana>> f) {
        f.add(
                "<mana> ((, [or] | or) <mana>)* [or one mana of the chosen color]",
                m -> of(
                        Build.ONE,
                        runs(m),
                        m.says("chosen") ? ManaTypes.CHOSEN_COLOR : ManaTypes.LISTED,
                        Ref.ANY,
                        false));
        f.add("<quantity> <mana>", m -> of(m.get(QUANTITY), runs(m), ManaTypes.LISTED, Ref.ANY, false));
        f.add(
                "an amount of <mana> equal to <amount>",
                m -> of(m.get(AMOUNT), runs(m), ManaTypes.LISTED, Ref.ANY, false));
        f.add(
                "<quantity> mana (of any [one] color | in any combination of colors)",
                m -> of(m.get(QUANTITY), Mana.COLORS, ManaTypes.LISTED, Ref.ANY, m.says("combination")));
        f.add(
                "<quantity> mana in any combination of <mana> ((, [and/or] | and/or) <mana>)*",
                m -> of(m.get(QUANTITY), runs(m), ManaTypes.LISTED, Ref.ANY, true));
        f.add(
                "<quantity> mana of the chosen color",
                m -> of(m.get(QUANTITY), List.of(), ManaTypes.CHOSEN_COLOR, Ref.ANY, false));
        f.add(
                "<quantity> mana of any color in your commander's color identity",
                m -> of(m.get(QUANTITY), List.of(), ManaTypes.COMMANDER_IDENTITY, Ref.ANY, false));
        f.add(
                "<quantity> mana of any (color|type) that an? <noun> could produce",
                m -> of(
                        m.get(QUANTITY),
                        List.of(),
                        m.says("color") ? ManaTypes.COLORS_PRODUCIBLE : ManaTypes.TYPES_PRODUCIBLE,
                        m.get(NOUN).subject(),
                        false));
        f.add(
                "<quantity> mana of any type that (land|permanent|artifact|token) produced",
                m -> of(m.get(QUANTITY), List.of(), ManaTypes.PRODUCED, Ref.ANY, false));
        f.add(
                "<quantity> mana of any color among <group>",
                m -> of(m.get(QUANTITY), List.of(), ManaTypes.COLORS_AMONG, m.get(GROUP), false));
    }

    private static List<String> runs(Match m) {
        List<String> runs = m.all(MANA).stream()
                .map(mana -> mana.replaceAll("[{}]", "").toUpperCase(Locale.ROOT))
                .toList();
        NotUnderstood.require(runs.stream().allMatch(run -> run.matches("[WUBRGC]+")));
        return runs;
    }

    private static Function<Subject, Instruction.AddMana> of(
            Amount amount, List<String> options, ManaTypes types, Subject of, boolean mixed) {
        return players -> new Instruction.AddMana(players, amount, options, types, of, mixed, "", "");
    }
}
