package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.MANA_RIDER;
import static dev.judgecall.magic.text.phrase.Phrases.MANA_USE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.REST;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.ManaRider;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a source says of the mana that it adds (106.6). */
public final class ManaRiders {
    /** The kind of the text that is reported where mana is not tracked, though it is understood. */
    public static final String KIND = "mana spent";

    private static final List<Instruction> UNCOUNTERABLE = List.of(new Instruction.Continuous(
            Ref.IT, List.of(RuleChangeForms.rule(RuleChange.CANT_BE_COUNTERED, "can't be countered")), Until.FOREVER));

    private ManaRiders() {}

    /** Returns null unless every sentence is understood. */
    public static @Nullable ManaRider read(String text, Source source) {
        ManaRider all = ManaRider.NONE;
        for (Words sentence : source.words(text).sentences()) {
            ManaRider one = MANA_RIDER.read(sentence, new TextContext(source));
            if (one == null || !Understanding.whole(one)) {
                return null;
            }
            all = new ManaRider(
                    one.only() == null ? all.only() : one.only(),
                    all.otherCosts() && one.otherCosts(),
                    Build.join(all.gives(), one.gives()),
                    Build.all(all.givesTo(), one.givesTo()),
                    one.keptUntil() == null ? all.keptUntil() : one.keptUntil());
        }
        return all;
    }

    /** Returns what reports the abilities' riders when a spell that they could bear on is cast with untracked mana. */
    public static List<Ability> untracked(List<Ability> abilities, Source source) {
        List<Ability> watched = new ArrayList<>();
        for (Instruction.AddMana add : Understanding.find(abilities, Instruction.AddMana.class)) {
            ManaRider rider = read(add.rider(), source);
            if (rider == null
                    ? source.words(add.rider()).contain("(if|when) | , and")
                    : !rider.gives().isEmpty()) {
                Filter allowed = rider == null || rider.only() == null
                        ? null
                        : rider.only().spells();
                Filter spells = rider == null
                        ? Build.YOURS
                        : Build.all(
                                Build.YOURS, rider.givesTo(), Objects.requireNonNullElse(allowed, Quality.ANYTHING));
                UnreadTopic topic = rider != null && rider.gives().equals(UNCOUNTERABLE)
                        ? UnreadTopic.COUNTERING
                        : UnreadTopic.UNTRACKED_MANA;
                watched.add(new Ability.Unread(
                        Set.of(topic),
                        new Subject.Each(null, spells),
                        source.home(),
                        rider == null ? "trigger" : KIND,
                        add.rider()));
            }
        }
        return watched;
    }

    public static void rider(Phrase.Forms<ManaRider> f) {
        f.add(
                "spend this mana only to <mana-use> ((, [or] | or) [to] <mana-use>)* [, and that spell can't be countered]",
                m -> {
                    List<ManaRider.Use> uses = m.all(MANA_USE);
                    ManaRider.Use any =
                            new ManaRider.Use(anyOf(uses, ManaRider.Use::spells), anyOf(uses, ManaRider.Use::sources));
                    return new ManaRider(
                            any, false, m.says("countered") ? UNCOUNTERABLE : List.of(), Quality.ANYTHING, null);
                });
        f.put("this mana is from (this permanent | a _)", ManaRider.NONE);
        f.add(
                "this mana can't be spent to cast [an?] <noun>",
                m -> new ManaRider(
                        new ManaRider.Use(Build.not(m.get(NOUN).filter()), Quality.ANYTHING),
                        true,
                        List.of(),
                        Quality.ANYTHING,
                        null));
        f.add(
                "until end of (turn|combat) , (you|they) don't lose this mana as steps [and phases] end",
                m -> new ManaRider(
                        null,
                        true,
                        List.of(),
                        Quality.ANYTHING,
                        m.says("turn") ? Until.END_OF_TURN : Until.END_OF_COMBAT));
        f.add(
                "if (that | this | any of that) mana is spent (on | to cast) an? <noun> , (it | that (spell|creature)) <predicates> [<duration>]",
                m -> {
                    Filter spells = m.get(NOUN).filter();
                    List<Instruction> gives = List.of(
                            new Instruction.Continuous(Ref.IT, m.get(PREDICATES), m.or(DURATION, Until.FOREVER)));
                    return new ManaRider(null, true, gives, spells, null);
                });
        f.add(
                "when ((that|this) mana is spent | you spend this mana) to cast (your commander | an? <noun> [that shares a creature type with your commander]) , <rest>",
                m -> {
                    Filter commander = Build.all(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU));
                    Filter spells = !m.has(NOUN)
                            ? commander
                            : Build.all(
                                    m.get(NOUN).filter(),
                                    m.says("shares")
                                            ? new Filter.Shares(Aspect.CREATURE_TYPE, new Subject.Each(null, commander))
                                            : Quality.ANYTHING);
                    String text = m.get(REST).text();
                    NotUnderstood.require(Understanding.whole(ScriptReader.bare(m.context().source, text)));
                    return new ManaRider(
                            null,
                            true,
                            List.of(new Instruction.Reflexive(
                                    Ref.IT, Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".")),
                            spells,
                            null);
                });
    }

    private static @Nullable Filter anyOf(List<ManaRider.Use> uses, Function<ManaRider.Use, @Nullable Filter> part) {
        List<Filter> filters =
                uses.stream().flatMap(use -> Stream.ofNullable(part.apply(use))).toList();
        return filters.isEmpty() ? null : Build.anyOf(filters);
    }

    public static void use(Phrase.Forms<ManaRider.Use> f) {
        f.add(
                "cast [an?] <noun> [or an? <noun>]",
                m -> new ManaRider.Use(
                        Build.anyOf(m.all(NOUN).stream().map(Noun::filter).toList()), null));
        f.put(
                "cast your commander",
                new ManaRider.Use(Build.all(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU)), null));
        f.add(
                "activate (abilities | an ability) [of [an?] <noun>]",
                m -> new ManaRider.Use(null, m.has(NOUN) ? m.get(NOUN).filter() : Quality.ANYTHING));
    }
}
