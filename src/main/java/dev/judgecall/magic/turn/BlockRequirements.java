package dev.judgecall.magic.turn;

import dev.judgecall.http.Refusal;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.stack.Attempt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A whole declaration of blockers, beside the best that any legal one could do for the requirements (509.1c). */
public final class BlockRequirements extends Attempt {
    private static final int MOST_TRIED = 50_000;

    private final Board board;
    private final Map<GameObject, List<GameObject>> declared;
    private final List<BlockAttempt> possible = new ArrayList<>(0);
    private int tried;

    BlockRequirements(Board board, List<Permanent> attackers, Map<GameObject, List<GameObject>> declared) {
        super(board.turn().active());
        this.board = board;
        this.declared = declared;
        for (Permanent attacker : attackers) {
            boolean demands = attacker.under(RuleChange.MUST_BE_BLOCKED) || attacker.under(RuleChange.LURES);
            List<Permanent> blockers = board.permanents().stream()
                    .filter(blocker -> blocker.creature()
                            && blocker.controller().opponentOf(attacker.controller())
                            // Nobody has to pay to obey a requirement.
                            && (!blocker.under(RuleChange.BLOCK_COSTS) || declared.containsKey(blocker)))
                    .toList();
            boolean helpers = demands
                    || (BlockAttempt.needed(attacker) > 1
                            && blockers.stream().anyMatch(blocker -> blocker.under(RuleChange.MUST_BLOCK)));
            blockers.stream()
                    .filter(blocker -> helpers || blocker.under(RuleChange.MUST_BLOCK))
                    .forEach(blocker ->
                            possible.add(new BlockAttempt(blocker, attacker, BlockAttempt.needed(attacker), 1)));
        }
    }

    /** Returns the blocks that could obey a requirement, for the rules to examine one by one. */
    List<BlockAttempt> possible() {
        return possible;
    }

    /** Returns whether there is anything for the rules to examine. */
    boolean matters() {
        return !possible.isEmpty() || player().under(RuleChange.BLOCKER_LIMIT);
    }

    /** Returns how many creatures were declared to block. */
    public long blockers() {
        return declared.values().stream().filter(blocked -> !blocked.isEmpty()).count();
    }

    public long mostBlockers() {
        return player().characteristics().rules(RuleChange.BLOCKER_LIMIT).stream()
                .mapToLong(RuleInForce::number)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    public long obeyed() {
        return obeyedBy(declared);
    }

    public long mostObeyable() {
        Map<GameObject, List<BlockAttempt>> options = possible.stream()
                .filter(attempt -> attempt.refusal() == null)
                .collect(Collectors.groupingBy(BlockAttempt::blocker, LinkedHashMap::new, Collectors.toList()));
        tried = 0;
        long most = best(List.copyOf(options.values()), new HashMap<>());
        if (tried > MOST_TRIED) {
            board.unread()
                    .report(
                            possible.get(0).attacker(),
                            "the requirements on blocking, which can be met in too many ways to try");
        }
        return most;
    }

    private long best(List<List<BlockAttempt>> open, Map<GameObject, List<GameObject>> block) {
        if (open.isEmpty() || block.size() >= mostBlockers() || ++tried > MOST_TRIED) {
            return countsAreLegal(block) ? obeyedBy(block) : 0;
        }
        List<List<BlockAttempt>> rest = open.subList(1, open.size());
        long most = 0;
        for (BlockAttempt option : open.get(0)) {
            block.put(option.blocker(), List.of(option.attacker()));
            most = Math.max(most, best(rest, block));
            block.remove(option.blocker());
        }
        return Math.max(most, best(rest, block));
    }

    private boolean countsAreLegal(Map<GameObject, List<GameObject>> block) {
        return possible.stream().allMatch(pair -> {
                    long blockers = block.values().stream()
                            .filter(blocked -> blocked.contains(pair.attacker()))
                            .count();
                    return blockers == 0
                            || (blockers >= BlockAttempt.needed(pair.attacker()) && blockers <= pair.mostBlockers());
                })
                && (block.size() != 1
                        || block.keySet().stream().noneMatch(blocker -> blocker.under(RuleChange.CANT_BLOCK_ALONE)));
    }

    private long obeyedBy(Map<GameObject, List<GameObject>> block) {
        long obeyed = 0;
        for (GameObject attacker :
                block.values().stream().flatMap(List::stream).distinct().toList()) {
            obeyed += Declarations.requirements(attacker, RuleChange.MUST_BE_BLOCKED)
                    .filter(rule -> block.entrySet().stream()
                            .anyMatch(one -> one.getValue().contains(attacker)
                                    && Declarations.covers(board, rule, one.getKey())))
                    .count();
        }
        for (Map.Entry<GameObject, List<GameObject>> one : block.entrySet()) {
            obeyed += one.getValue().stream()
                    .flatMap(attacker -> Declarations.requirements(attacker, RuleChange.LURES))
                    .filter(rule -> Declarations.covers(board, rule, one.getKey()))
                    .count();
            obeyed += Declarations.requirements(one.getKey(), RuleChange.MUST_BLOCK)
                    .filter(rule -> one.getValue().stream()
                            .anyMatch(attacker -> rule.rule().filter() == null
                                    || Scope.of(board, rule).matches(rule.rule().filter(), attacker)))
                    .count();
        }
        return obeyed;
    }

    /** Passing through the step declares nothing, so a requirement that is then unmet is reported. */
    void conclude(boolean planned) {
        Refusal refusal = refusal();
        if (refusal != null && planned) {
            throw new IllegalDeclaration(refusal.rule(), refusal.text());
        }
        if (refusal != null) {
            board.unread().report(possible.get(0).attacker(), "a requirement on blocking (no blockers were declared)");
        }
    }
}
