package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.Combinations;
import dev.judgecall.magic.choice.PickListed;
import dev.judgecall.magic.choice.PickTargets;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The modes and targets that are open to a spell or ability as it is put on the stack (601.2b, 601.2c, 700.2). */
public final class Aim {
    private final StackObject entry;
    private final Scope scope;
    private final List<Script> texts;
    private final Instruction.@Nullable Modal modal;
    private final IdentityHashMap<Script.Target, List<Entity>> legal = new IdentityHashMap<>(4);
    private Map<String, Attempt.Refusal> refused = Map.of();

    private Aim(Board board, StackObject entry) {
        this.entry = entry;
        scope = Scope.of(board, entry);
        texts = Scripts.textsOf(board, entry);
        modal = Scripts.modal(texts);
    }

    /**
     * Screens the targets of those modes or, with none, of all.
     *
     * @param named stands for what fits a phrase that is not understood
     */
    public static void take(
            Targeting targeting, StackObject entry, List<Integer> modes, List<Entity> named, Consumer<Aim> then) {
        Aim aim = new Aim(targeting.board(), entry);
        Script whole = aim.composed(modes.isEmpty() ? aim.modeNumbers() : modes);
        entry.script(aim.modal == null ? aim.numbered(whole) : Scripts.composed(aim.texts, List.of()));
        if (aim.modal == null || !modes.isEmpty()) {
            aim.reportUnread(whole);
        }
        targeting.screenAll(entry, whole.targets(), named, screened -> {
            for (int i = 0; i < whole.targets().size(); i++) {
                aim.legal.put(whole.targets().get(i), screened.legal().get(i));
            }
            aim.refused = screened.refused();
            then.accept(aim);
        });
    }

    private void reportUnread(Script script) {
        for (Script.Target phrase : script.targets()) {
            if (phrase.among() == null) {
                scope.unread(phrase.text());
            }
        }
    }

    private Script numbered(Script script) {
        return Targeting.numbered(script, scope);
    }

    public Instruction.@Nullable Modal modal() {
        return modal;
    }

    public List<Integer> modeNumbers() {
        return modal == null
                ? List.of()
                : IntStream.rangeClosed(1, modal.modes().size()).boxed().toList();
    }

    public Script script(List<Integer> modes) {
        return numbered(composed(modes));
    }

    private Script composed(List<Integer> modes) {
        return modal == null && texts.size() == 1 ? texts.get(0) : Scripts.composed(texts, modes);
    }

    public PickTargets targets(List<Integer> modes) {
        Script script = composed(modes);
        List<List<Entity>> options = new ArrayList<>(script.targets().size());
        script.targets().forEach(phrase -> options.add(legal.getOrDefault(phrase, List.of())));
        return new PickTargets(entry, numbered(script).targets(), options, List.of(entry)).in(scope);
    }

    /** Returns why something that fits the text can't be targeted, or null. */
    public Attempt.@Nullable Refusal refusal(String id) {
        return refused.get(id);
    }

    /** Returns whether the text allows that choice of modes, targets aside. Entwine takes them all (702.42a). */
    public boolean allows(List<Integer> modes) {
        if (modal == null || !modeNumbers().containsAll(modes)) {
            return modes.isEmpty();
        }
        if (entry.spell() && entry.castWith("entwine")) {
            return modes.equals(modeNumbers());
        }
        return modes.stream().noneMatch(this::spent)
                && points(modes) >= modal.least()
                && points(modes) <= most(modal)
                && (modal.rules().contains(Instruction.ModeRule.REPEATABLE)
                        || Set.copyOf(modes).size() == modes.size());
    }

    private boolean spent(int mode) {
        return (follows(Instruction.ModeRule.NOT_CHOSEN_THIS_TURN)
                        && entry.source().used("mode " + mode))
                || (follows(Instruction.ModeRule.NEVER_CHOSEN) && entry.source().designated("chose mode " + mode));
    }

    private boolean follows(Instruction.ModeRule rule) {
        return modal != null && modal.rules().contains(rule);
    }

    /** Has the source remember the entry's modes, if they can't be chosen again. */
    public void noteModes() {
        for (int mode : entry.bindings().modes) {
            if (follows(Instruction.ModeRule.NOT_CHOSEN_THIS_TURN)) {
                entry.source().use("mode " + mode);
            } else if (follows(Instruction.ModeRule.NEVER_CHOSEN)) {
                entry.source().designate("chose mode " + mode, true);
            }
        }
    }

    private int most(Instruction.Modal choice) {
        return choice.mostIf() != choice.most() && scope.holds(choice.condition()) ? choice.mostIf() : choice.most();
    }

    private int points(List<Integer> modes) {
        return modes.stream()
                .mapToInt(number ->
                        Objects.requireNonNull(modal).modes().get(number - 1).points())
                .sum();
    }

    /** Returns each choice of modes for which there are targets, the smallest first and the empty one last. */
    public Stream<List<Integer>> modeChoices() {
        if (modal == null) {
            return targets(List.of()).possible() ? Stream.of(List.of()) : Stream.empty();
        }
        List<Integer> possible = modeNumbers().stream()
                .filter(number -> targets(List.of(number)).possible())
                .toList();
        boolean repeatable = modal.rules().contains(Instruction.ModeRule.REPEATABLE);
        int longest = repeatable ? most(modal) : possible.size();
        return IntStream.concat(IntStream.rangeClosed(1, longest), IntStream.of(0))
                .boxed()
                .flatMap(size -> repeatable ? withRepeats(possible, size) : Combinations.of(possible, size))
                .filter(this::allows)
                .filter(modes -> modes.size() < 2 || targets(modes).possible());
    }

    private static Stream<List<Integer>> withRepeats(List<Integer> numbers, int size) {
        List<Integer> places =
                IntStream.range(0, numbers.size() + size - 1).boxed().toList();
        return Combinations.of(places, size)
                .map(some -> IntStream.range(0, size)
                        .mapToObj(i -> numbers.get(some.get(i) - i))
                        .toList());
    }

    /** Asks for modes, among the choices that pass the test. There must be one. */
    public List<Integer> askModes(Session session, Predicate<List<Integer>> fitting) {
        if (modal == null) {
            return List.of();
        }
        Player player = entry.controller();
        String options = modeNumbers().stream()
                .map(number -> " " + number + ": "
                        + Objects.requireNonNull(modal).modes().get(number - 1).text())
                .collect(Collectors.joining());
        Prompt prompt = Prompt.about(
                "modes",
                entry,
                player,
                "Which modes does " + player.id() + " choose for " + entry.label() + "?" + options);
        return session.ask(new PickListed<>(
                prompt,
                modeNumbers(),
                () -> modeChoices().filter(fitting),
                modes -> allows(modes) && targets(modes).possible() && fitting.test(modes)));
    }

    /** Gives the entry its modes and targets. */
    public void settle(List<Integer> modes, List<List<Entity>> targets) {
        entry.bindings().modes = modes;
        entry.bindings().targets = targets;
        if (modal != null) {
            entry.script(script(modes));
            reportUnread(entry.script());
        }
        if (entry.ability() instanceof Ability.Triggered) {
            noteModes();
        }
    }
}
