package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.RANGE;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.build.Ties;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.TargetRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Target phrases that speak of one another, and those that take objects of several zones. */
final class TiedTargetForms {
    private TiedTargetForms() {}

    static void extend() {
        TARGET.fallback(f -> {
            f.add("[[each of] <range>] [another | other] target <noun>", TiedTargetForms::tied);
            f.add("(another | <range> other) target <noun>", TiedTargetForms::otherCard);
            f.add(
                    "<range> target <noun> that share no creature types",
                    m -> target(m, located(m, 0), new Script.Bond(Script.Tie.NO_SHARED_CREATURE_TYPE, null)));
            f.add("<range> [other] target <noun> from the battlefield and/or <noun>", m -> {
                Noun permanents = m.get(NOUN, 0);
                Subject first = (m.says("other") ? permanents.with(Build.not(new Filter.Among(Ref.SELF))) : permanents)
                        .subject();
                return target(m, Build.union(List.of(first, located(m, 1))), Script.Bond.NONE);
            });
            f.add("target <noun> or suspended <noun>", m -> {
                // 702.62b
                Noun cards = m.get(NOUN, 1)
                        .map(term -> term.in(Zone.EXILE))
                        .with(Build.all(new Filter.HasKeyword("suspend"), new Filter.HasCounter("time")));
                return target(m, Build.union(List.of(located(m, 0), cards.subject())), Script.Bond.NONE);
            });
        });
        QUALIFIER.fallback(f -> {
            f.add("with the same controller", m -> {
                Filter same = new Filter.ControlledBy(new Subject.ControllerOf(previous(m.context())));
                return noun -> noun.with(same);
            });
            f.add("that shares one of those types with it", m -> {
                Subject.Targeted other = previous(m.context());
                Subject among = NotUnderstood.known(
                        m.context().targets().get(other.index()).among());
                Filter shares = Build.anyOf(Understanding.find(among, Filter.OfType.class).stream()
                        .distinct()
                        .map(type -> Build.all(type, Build.such(new Condition.Matches(other, type))))
                        .toList());
                return noun -> noun.with(shares);
            });
        });
        THINGS.fallback(
                f -> f.add("<target> (, <target>)* [,] (and | and/or) <target> !<verb>", TiedTargetForms::list));
        INSTRUCTION.fallback(f -> f.add("<things> fight each other", m -> {
            Subject both = m.get(THINGS);
            NotUnderstood.require(both instanceof Subject.Targeted target
                    && m.context().targets().get(target.index()).most() == 2);
            return List.of(new Instruction.Fight(both, Ref.ANY));
        }));
    }

    private static Subject located(Match m, int index) {
        int targets = m.context().targets().size();
        Noun noun = m.get(NOUN, index);
        NotUnderstood.require(noun.located()
                && m.context().targets().size() == targets
                && Understanding.find(noun.subject(), Subject.Targeted.class).isEmpty());
        return noun.subject();
    }

    private static Subject target(Match m, Subject among, Script.Bond bond) {
        TargetRange range = m.or(RANGE, TargetRange.ONE);
        boolean distinct = m.says("another", "other") && !m.context().targets().isEmpty();
        return m.context()
                .target(
                        new Script.Target(among, range.least(), range.most(), distinct, range.number(), bond, m.text()),
                        m.words());
    }

    /** Returns the one target that is chosen just before the phrase being read. */
    private static Subject.Targeted previous(TextContext context) {
        List<Script.Target> targets = context.targets();
        NotUnderstood.require(context.within(Frame.Within.TARGET) && !targets.isEmpty());
        Script.Target last = targets.get(targets.size() - 1);
        NotUnderstood.require(last.least() == 1 && last.most() == 1);
        Subject.Targeted target = new Subject.Targeted(targets.size() - 1);
        context.depend(target, Words.NONE);
        return target;
    }

    private static Subject tied(Match m) {
        TextContext context = m.context();
        TextContext.Saved before = context.save();
        Subject earlier = context.inside(Frame.Within.TARGET, () -> previous(context));
        Noun noun = context.inside(Frame.Within.TARGET, () -> m.get(NOUN));
        if (!(noun.subject() instanceof Subject.Each each) || each.zone() == null) {
            throw new NotUnderstood();
        }
        // All targets are chosen before anything is done, so none can depend on an instruction.
        NotUnderstood.require(context.targets().size() == before.targets()
                && (m.has(RANGE) || !noun.plural() || m.words(NOUN).begin("equipment"))
                && Stream.of(Ref.EACH, Ref.RESULT, Ref.THOSE, Ref.KEPT)
                        .noneMatch(ref -> Understanding.mentions(each, ref))
                && Understanding.find(each, Subject.Entered.class).isEmpty()
                && context.referencesSince(before).stream().noneMatch(reference -> reference.subject() == Ref.IT)
                && Set.copyOf(Understanding.find(each, Subject.Targeted.class)).equals(Set.of(earlier)));
        Map<Boolean, List<Filter>> parts = (each.filter() instanceof Filter.All all
                        ? all.parts()
                        : List.of(each.filter()))
                .stream().collect(Collectors.partitioningBy(part -> Understanding.mentions(part, earlier)));
        Filter tie =
                Rewriting.replaced(Build.all(parts.getOrDefault(true, List.of())), Filter.class, earlier, Ref.EACH);
        return target(
                m,
                Ties.of(new Subject.Each(each.zone(), Build.all(parts.getOrDefault(false, List.of()))), tie),
                Script.Bond.NONE);
    }

    /** Where a permanent has died, another card is neither the one that it became nor the source. */
    private static Subject otherCard(Match m) {
        TextContext context = m.context();
        List<Mention> gone = context.mentions().inView(mention -> mention.movedTo() == Zone.GRAVEYARD);
        NotUnderstood.require(context.targets().isEmpty()
                && gone.size() == 1
                && (gone.get(0).subject() == Ref.IT || gone.get(0).isSource())
                && !gone.get(0).sort().plural());
        Subject cards = located(m, 0);
        if (!(cards instanceof Subject.Each each) || each.zone() != Zone.GRAVEYARD) {
            throw new NotUnderstood();
        }
        Subject became = context.refer(gone.get(0), Words.NONE, TextContext.Use.ASK);
        Filter other = Build.not(new Filter.Among(became == Ref.SELF ? became : new Subject.Now(became)));
        return target(m, new Subject.Each(Zone.GRAVEYARD, Build.all(each.filter(), other)), Script.Bond.NONE);
    }

    /** In "target creature card and target land card from your graveyard", the place goes for all. */
    private static Subject list(Match m) {
        Words last = m.words(TARGET, m.count(TARGET) - 1);
        String place = last.contain("(from | in) (your | a) graveyard $")
                ? " " + last.from(last.size() - 3).text()
                : "";
        m.passOver(TARGET);
        List<Subject> parts = new ArrayList<>();
        for (int i = 0; i < m.count(TARGET); i++) {
            Words part = m.words(TARGET, i);
            boolean lacks = part.has("card") && !part.contain("from | in");
            parts.add(NotUnderstood.known(
                    TARGET.read(lacks ? m.context().source.words(part.text() + place) : part, m.context())));
        }
        return m.context().mention(Build.union(parts));
    }
}
