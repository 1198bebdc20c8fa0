package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.build.Ties;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Choose targets. An answer is one list for all the uses of the word "target", in their order. */
public final class PickTargets extends Prompted<List<List<Entity>>> {
    private static final int MOST_TRIED = 1_000;

    private final List<Script.Target> phrases;
    private final List<List<Entity>> legal;
    private @Nullable Predicate<List<List<Entity>>> fitting;
    private @Nullable Scope scope;

    /**
     * Makes the question.
     *
     * @param legal what each phrase can target
     * @param aliases what an answer may be about, since a copy's id is not known beforehand
     */
    public PickTargets(
            StackObject entry, List<Script.Target> phrases, List<List<Entity>> legal, List<StackObject> aliases) {
        super(new Prompt(
                "targets",
                entry.id(),
                reference -> aliases.stream().anyMatch(alias -> Option.meansEntry(reference, alias)),
                chooser(entry),
                () -> "What does " + chooser(entry).id() + " choose for "
                        + Prose.list(phrases.stream()
                                .filter(phrase -> phrase.most() > 0)
                                .map(phrase -> "\"" + phrase.text() + "\"")
                                .toList())
                        + " of " + entry.label() + "?"));
        this.phrases = phrases;
        this.legal = legal;
    }

    /** Gives the scope in which a phrase that speaks of an earlier target is tested. */
    public PickTargets in(Scope surroundings) {
        scope = surroundings;
        return this;
    }

    /** Returns what the phrase can take, after those targets. */
    private List<Entity> legal(int index, List<Entity> earlier) {
        Script.Target phrase = phrases.get(index);
        Subject among = phrase.among();
        if (scope == null || among == null || earlier.isEmpty() || !Ties.tied(phrase)) {
            return legal.get(index);
        }
        Scope tied = scope.forEach(earlier.get(earlier.size() - 1));
        return legal.get(index).stream()
                .filter(entity -> tied.includes(among, entity))
                .toList();
    }

    private static Player chooser(StackObject entry) {
        Player other = entry.bindings().thatPlayer;
        return other != null && entry.script().instructions().contains(EffectStep.THEY_AIM)
                ? other
                : entry.controller();
    }

    /** Leaves out the choices that fail the test, unless all do. */
    public PickTargets only(Predicate<List<List<Entity>>> test) {
        fitting = choices().limit(MOST_TRIED).anyMatch(test) ? test : null;
        return this;
    }

    /** Returns each legal choice, with a list for each phrase. */
    public Stream<List<List<Entity>>> choices() {
        return answers().map(pick -> Objects.requireNonNull(read(pick)));
    }

    public boolean possible() {
        return phrases.isEmpty()
                || (single() ? !legal.get(0).isEmpty() : answers().findFirst().isPresent());
    }

    /** Most texts take one target, and then each legal one is an answer. */
    private boolean single() {
        return fitting == null
                && phrases.size() == 1
                && phrases.get(0).most() == 1
                && phrases.get(0).bond().tie() == Script.Tie.NONE
                && least(0) == 1;
    }

    @Override
    public @Nullable Pick onlyAnswer() {
        return single() && legal.get(0).size() > 1 ? null : super.onlyAnswer();
    }

    @Override
    public List<String> options() {
        Set<String> ids = new LinkedHashSet<>();
        for (List<Entity> some : legal) {
            some.forEach(entity -> ids.add(entity.id()));
        }
        return List.copyOf(ids);
    }

    @Override
    public Stream<Pick> answers() {
        if (single()) {
            return legal.get(0).stream().map(entity -> Pick.of(List.of(entity.id())));
        }
        Stream<Pick> all = complete(0, List.of()).map(Prose::ids).map(Pick::of);
        return fitting == null ? all : all.filter(pick -> read(pick) != null);
    }

    private Stream<List<Entity>> complete(int index, List<Entity> earlier) {
        if (index == phrases.size()) {
            return Stream.of(earlier);
        }
        Script.Target phrase = phrases.get(index);
        List<Entity> open = phrase.distinct()
                ? legal(index, earlier).stream()
                        .filter(entity -> !earlier.contains(entity))
                        .toList()
                : legal(index, earlier);
        // Choosing nothing comes last, so that the default answer is the first option.
        IntStream sizes = IntStream.concat(
                IntStream.rangeClosed(Math.max(1, least(index)), Math.min(phrase.most(), open.size())),
                least(index) == 0 ? IntStream.of(0) : IntStream.empty());
        return sizes.boxed()
                .flatMap(size -> selections(phrase, open, size))
                .flatMap(some -> complete(
                        index + 1,
                        Stream.concat(earlier.stream(), some.stream()).toList()));
    }

    /** A phrase that is not understood demands nothing. */
    private int least(int index) {
        if (phrases.get(index).bond().tie() == Script.Tie.EACH_CONTROLLER) {
            return (int)
                    legal.get(index).stream().map(Entity::controller).distinct().count();
        }
        return phrases.get(index).among() == null ? 0 : phrases.get(index).least();
    }

    @Override
    public @Nullable List<List<Entity>> read(Pick pick) {
        if (single() && pick.items().size() == 1) {
            Entity target = Option.findEntity(legal.get(0), pick.items().get(0), taken -> false);
            return target == null ? null : List.of(List.of(target));
        }
        List<List<Entity>> targets = split(pick.items(), 0, List.of());
        return targets == null || fitting == null || fitting.test(targets) ? targets : null;
    }

    /** Reads the longest start of the references that is a whole answer, or returns null if none is. */
    public @Nullable List<List<Entity>> readLeading(List<String> references) {
        return IntStream.iterate(references.size(), size -> size >= 0, size -> size - 1)
                .mapToObj(size -> split(references.subList(0, size), 0, List.of()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Stream<List<Entity>> selections(Script.Target phrase, List<Entity> open, int size) {
        return phrase.bond().tie() == Script.Tie.NONE
                ? Combinations.of(open, size)
                : Bonds.selections(phrase.bond(), open, size);
    }

    /** Gives each phrase as many of the references as it can take, and backs up if the later ones then fail. */
    private @Nullable List<List<Entity>> split(List<String> references, int index, List<Entity> earlier) {
        if (index == phrases.size()) {
            return references.isEmpty() ? List.of() : null;
        }
        List<Entity> options = legal(index, earlier);
        Set<Entity> barred = new HashSet<>(phrases.get(index).distinct() ? earlier : List.of());
        List<Entity> taken = new ArrayList<>();
        while (taken.size() < Math.min(phrases.get(index).most(), references.size())) {
            Entity option = Option.findEntity(options, references.get(taken.size()), barred::contains);
            if (option == null
                    || !Bonds.holds(
                            phrases.get(index).bond(),
                            Stream.concat(taken.stream(), Stream.of(option)).toList())) {
                break;
            }
            taken.add(option);
            barred.add(option);
        }
        for (int size = taken.size(); size >= least(index); size--) {
            List<Entity> mine = List.copyOf(taken.subList(0, size));
            List<List<Entity>> rest = split(
                    references.subList(size, references.size()),
                    index + 1,
                    Stream.concat(earlier.stream(), mine.stream()).toList());
            if (rest != null) {
                return Stream.concat(Stream.of(mine), rest.stream()).toList();
            }
        }
        return null;
    }
}
