package dev.judgecall.magic.stack;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.meaning.TiedTargets;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Finds what a spell or ability can target: what its text describes, less what the rules refuse (115). */
public final class Targeting {
    private final Board board;
    private final Legality legality;
    private final UnreadWatch unreadWatch;

    /**
     * The outcome of a screening.
     *
     * @param legal what each use of the word "target" can take
     * @param refused why each of the others that fit the text can't be targeted, by id
     */
    record Screened(List<List<Entity>> legal, Map<String, Attempt.Refusal> refused) {}

    public Targeting(Board board, Legality legality, UnreadWatch unreadWatch) {
        this.board = board;
        this.legality = legality;
        this.unreadWatch = unreadWatch;
    }

    /**
     * Screens everything that fits the text.
     *
     * @param given stands for what fits a phrase that is not understood
     */
    void screenAll(StackObject entry, List<Script.Target> phrases, List<Entity> given, Consumer<Screened> then) {
        Scope scope = Scope.of(board, entry);
        List<List<Entity>> fitting = new ArrayList<>();
        for (Script.Target phrase : phrases) {
            fitting.add(phrase.among() == null ? given : described(phrase.among(), entry, scope));
        }
        screen(entry, fitting, then);
    }

    private static List<Entity> described(Subject among, StackObject entry, Scope scope) {
        List<Entity> described = new ArrayList<>(scope.list(among));
        described.removeIf(entity ->
                entity == entry || !entity.present() || (entity instanceof GameObject object && object.unknown()));
        described.sort(Entity::byOrder);
        return described;
    }

    Board board() {
        return board;
    }

    /** Works out how many targets each phrase takes. */
    static Script numbered(Script script, Scope scope) {
        boolean fixed = true;
        for (Script.Target phrase : script.targets()) {
            fixed &= phrase.number() == null && phrase.bond().limit() == null;
        }
        if (fixed) {
            return script;
        }
        return new Script(
                script.targets().stream()
                        .map(phrase ->
                                phrase.number() == null ? phrase : phrase.numbered(scope.amount(phrase.number())))
                        .map(phrase -> phrase.bond().limit() == null
                                ? phrase
                                : phrase.bonded(new Script.Bond(
                                        phrase.bond().tie(),
                                        new Amount.Fixed(
                                                scope.amount(phrase.bond().limit())))))
                        .toList(),
                script.instructions());
    }

    /** Reports the instructions that are not understood and may have targets. Returns whether there are any. */
    public static boolean reportUnreadTargets(Board board, StackObject entry) {
        boolean any = false;
        for (Object part : Understanding.unreadParts(entry.script().instructions())) {
            if (part instanceof Instruction.Unread unread
                    && unread.text().toLowerCase(Locale.ROOT).contains("target")) {
                Scope.of(board, entry).unread(unread.text());
                any = true;
            }
        }
        return any;
    }

    /** Screens the targets that it has, as it is about to resolve (608.2b). */
    void screenChosen(StackObject entry, Consumer<Screened> then) {
        Scope scope = Scope.of(board, entry);
        List<Script.Target> phrases = entry.script().targets();
        List<List<Entity>> fitting = new ArrayList<>();
        for (List<Entity> chosen : entry.bindings().targets) {
            Subject among = fitting.size() < phrases.size()
                    ? phrases.get(fitting.size()).among()
                    : null;
            Scope own = TiedTargets.scope(scope, phrases, entry.bindings().targets, fitting.size());
            fitting.add(chosen.stream()
                    .filter(entity -> entity.present() && (among == null || own.includes(among, entity)))
                    .toList());
        }
        screen(entry, fitting, then);
    }

    private void screen(StackObject entry, List<List<Entity>> fitting, Consumer<Screened> then) {
        List<TargetAttempt> aims = new ArrayList<>(0);
        for (List<Entity> candidates : fitting) {
            for (Entity candidate : candidates) {
                unreadWatch.arise(UnreadTopic.TARGETING, candidate);
                // Only an ability or an effect can keep something from being targeted.
                if (!candidate.characteristics().abilities().isEmpty()
                        || candidate.under(RuleChange.CANT_BE_TARGETED)) {
                    aims.add(new TargetAttempt(entry, candidate));
                }
            }
        }
        if (aims.isEmpty() && entry.waiting()) {
            // Nothing has changed in this step, so it can go on to its questions.
            then.accept(new Screened(fitting, Map.of()));
            return;
        }
        legality.examine(aims, () -> {
            Map<String, Attempt.Refusal> refused = new HashMap<>();
            for (TargetAttempt aim : aims) {
                if (aim.refusal() != null) {
                    refused.put(aim.target().id(), aim.refusal());
                }
            }
            then.accept(new Screened(
                    refused.isEmpty()
                            ? fitting
                            : fitting.stream()
                                    .map(some -> some.stream()
                                            .filter(entity -> !refused.containsKey(entity.id()))
                                            .toList())
                                    .toList(),
                    refused));
        });
    }
}
