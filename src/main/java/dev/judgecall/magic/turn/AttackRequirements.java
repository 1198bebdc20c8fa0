package dev.judgecall.magic.turn;

import dev.judgecall.http.Refusal;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.stack.Attempt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole declaration of attackers, beside the limits on it (508.1c) and the best that any could do for the requirements (508.1d). */
public final class AttackRequirements extends Attempt {
    private final List<AttackAttempt> declared;
    private final List<AttackAttempt> others;
    private final List<Limit> limits = new ArrayList<>(0);

    /** No more than so many creatures can attack that player or, with null, attack at all. */
    private record Limit(@Nullable Player attacked, RuleInForce rule) {
        boolean covers(AttackAttempt attack) {
            return attacked == null || attacked == attack.defender();
        }
    }

    /** Takes, as {@code others}, the legal attacks that were not declared, would obey a requirement, and cost nothing. */
    AttackRequirements(Board board, List<AttackAttempt> declared, List<AttackAttempt> others) {
        super(board.turn().active());
        this.declared = declared;
        this.others = others;
        player().characteristics().rules(RuleChange.ATTACKER_LIMIT).forEach(rule -> limits.add(new Limit(null, rule)));
        for (Player player : board.apnap()) {
            player.characteristics()
                    .rules(RuleChange.ATTACKED_LIMIT)
                    .forEach(rule -> limits.add(new Limit(player, rule)));
        }
    }

    /** Returns whether there is anything for the rules to examine. */
    boolean matters() {
        return !limits.isEmpty() || !others.isEmpty();
    }

    /** Returns an effect that allows fewer attackers than were declared, or null. */
    public @Nullable RuleInForce exceeded() {
        return limits.stream()
                .filter(limit -> declared.stream().filter(limit::covers).count() > limit.rule.number())
                .map(Limit::rule)
                .findFirst()
                .orElse(null);
    }

    public long obeyed() {
        return declared.stream().mapToLong(AttackAttempt::obeys).sum();
    }

    /** Goes through the creatures, and keeps the best result for each way to have used the limits up. */
    public long mostObeyable() {
        Map<List<Long>, Long> best =
                Map.of(limits.stream().map(limit -> limit.rule.number()).toList(), 0L);
        for (List<AttackAttempt> options : Stream.concat(declared.stream(), others.stream())
                .collect(Collectors.groupingBy(AttackAttempt::attacker))
                .values()) {
            Map<List<Long>, Long> next = new HashMap<>(best);
            best.forEach((room, obeyed) -> options.forEach(attack -> {
                List<Long> left = IntStream.range(0, limits.size())
                        .mapToObj(i -> room.get(i) - (limits.get(i).covers(attack) ? 1 : 0))
                        .toList();
                if (left.stream().allMatch(places -> places >= 0)) {
                    next.merge(left, obeyed + attack.obeys(), Math::max);
                }
            }));
            best = next;
        }
        return Collections.max(best.values());
    }

    /** Returns what was declared, for a sentence. */
    public String declaration() {
        return "an attack with "
                + (declared.isEmpty()
                        ? "nothing"
                        : Prose.labels(
                                declared.stream().map(AttackAttempt::attacker).toList()));
    }

    /** Returns the attack that would obey the most of those that were not declared, for a sentence. */
    public String better() {
        AttackAttempt attack = Collections.max(others, Comparator.comparingLong(AttackAttempt::obeys));
        List<String> origins = Declarations.requirements(
                        attack.attacker(), RuleChange.MUST_ATTACK, RuleChange.MUST_ATTACK_YOU, RuleChange.GOADED)
                .map(rule -> rule.source() == attack.attacker() ? "its own ability" : rule.origin())
                .distinct()
                .toList();
        return attack.attacker().label() + " has to attack because of " + Prose.list(origins) + ", and could attack "
                + attack.defender().label()
                + (attack.attacker().under(RuleChange.CANT_ATTACK_ALONE) ? " if another creature attacks with it" : "");
    }

    /** Passing through the step declares nothing, so a requirement that is then unmet is reported. */
    void conclude(Board board, boolean planned) {
        Refusal refusal = refusal();
        if (refusal == null) {
            return;
        }
        if (planned) {
            throw new IllegalDeclaration(refusal.rule(), refusal.text());
        }
        for (AttackAttempt attack : others) {
            Declarations.requirements(
                            attack.attacker(), RuleChange.MUST_ATTACK, RuleChange.MUST_ATTACK_YOU, RuleChange.GOADED)
                    .forEach(rule -> board.unread()
                            .report(attack.attacker(), rule.rule().text() + " (no attackers were declared)"));
        }
    }
}
