package dev.judgecall.magic.play;

import dev.judgecall.kernel.Pick;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickTargets;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.stack.Aim;
import dev.judgecall.magic.stack.Attempt;
import dev.judgecall.magic.stack.Division;
import dev.judgecall.magic.stack.TargetFaults;
import dev.judgecall.magic.stack.Targeting;
import java.util.List;
import java.util.Objects;

/** Gives a play the modes, targets and division that were announced, or notes what is wrong with them. */
record Aiming(Session session, Board board, Play play, StackObject entry, Aim aim) {

    void apply(List<Integer> stated, List<Entity> named) {
        List<String> targets = play.announcement.targets();
        if (!stated.isEmpty() && aim.modal() == null && !Understanding.whole(entry.script())) {
            // The text may have modes that were not recognised.
            Scope.of(board, entry).unread(entry.text());
            aim.settle(List.of(), named.isEmpty() ? List.of() : List.of(named));
        } else if (!stated.isEmpty() && !aim.allows(stated)) {
            play.modeFault = aim.modal() == null
                    ? entry.label() + " has no modes"
                    : "the text of " + entry.label() + " does not allow that choice of modes, " + stated;
        } else if (targets == null) {
            play.targetFault = aim.modeChoices().findAny().isPresent() ? null : targetFault(stated, List.of());
        } else if (aim.modal() == null || !stated.isEmpty()) {
            target(stated, targets, named);
        } else if (aim.modeChoices().anyMatch(modes -> fits(modes, targets))) {
            target(aim.askModes(session, modes -> fits(modes, targets)), targets, named);
        } else {
            Targeting.reportUnreadTargets(board, entry);
            play.modeFault = "no choice of the modes of " + entry.label()
                    + (targets.isEmpty() ? " does without targets" : " can target " + Prose.list(targets));
        }
    }

    private boolean fits(List<Integer> modes, List<String> targets) {
        return aim.targets(modes).read(Pick.of(targets)) != null;
    }

    private void target(List<Integer> modes, List<String> targets, List<Entity> named) {
        PickTargets choice = aim.targets(modes);
        List<List<Entity>> chosen = choice.read(Pick.of(targets));
        aim.settle(modes, List.of());
        if (chosen == null && hasUnreadText()) {
            // The text may have targets that were not recognised.
            Scope.of(board, entry).unread(entry.text());
            chosen = List.of(named);
        } else if (chosen == null && Targeting.reportUnreadTargets(board, entry)) {
            chosen = choice.readLeading(targets);
        }
        if (chosen == null) {
            play.targetFault = targetFault(modes, targets);
        } else {
            entry.bindings().targets = chosen;
            divide(chosen);
        }
    }

    private boolean hasUnreadText() {
        return entry.script().targets().isEmpty()
                && entry.script().instructions().stream().anyMatch(Instruction.Unread.class::isInstance);
    }

    private void divide(List<List<Entity>> targets) {
        List<Division> divisions = Division.of(entry.script(), targets, Scope.of(board, entry));
        List<Long> amounts = play.announcement.divide();
        if (amounts.isEmpty() && divisions.stream().allMatch(Division::possible)) {
            amounts = Division.ask(session, entry, divisions);
        }
        if (Division.fit(divisions, amounts)) {
            Division.announce(divisions, amounts, entry.bindings());
        } else if (!divisions.isEmpty()) {
            play.divisionFault = entry.label() + " divides " + divisions.get(0).total()
                    + " among its targets, and each must get at least 1";
        } else if (Understanding.whole(entry.script())) {
            play.divisionFault = entry.label() + " divides nothing among those targets";
        }
    }

    private Attempt.Refusal targetFault(List<Integer> modes, List<String> targets) {
        return targets.stream()
                .map(aim::refusal)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> TargetFaults.of(board, entry, aim.script(modes), targets));
    }
}
