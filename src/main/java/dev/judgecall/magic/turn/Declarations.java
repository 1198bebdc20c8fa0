package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.stack.Attempt;
import dev.judgecall.magic.stack.Legality;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Declares attackers (508.1) and blockers (509.1) as an action planned them, once the rules have allowed each. */
public final class Declarations {
    private final Session session;
    private final Board board;
    private final Events events;
    private final Triggers triggers;
    private final UnreadWatch unreadWatch;
    private final Legality legality;
    private @Nullable Supplier<Map<GameObject, Entity>> plannedAttack;
    private @Nullable Supplier<Map<GameObject, List<GameObject>>> plannedBlock;

    public Declarations(
            Session session,
            Board board,
            Events events,
            Triggers triggers,
            UnreadWatch unreadWatch,
            Legality legality) {
        this.session = session;
        this.board = board;
        this.events = events;
        this.triggers = triggers;
        this.unreadWatch = unreadWatch;
        this.legality = legality;
    }

    /** Plans the next declaration. It is looked up when its step begins, since things can resolve on the way. */
    public void planAttack(Supplier<Map<GameObject, Entity>> attack) {
        plannedAttack = attack;
    }

    public void planBlock(Supplier<Map<GameObject, List<GameObject>>> block) {
        plannedBlock = block;
    }

    /** A block that is still planned after its step's time has gone by had no attackers to block. */
    public void requireBlockDeclared() {
        if (plannedBlock != null) {
            throw new IllegalDeclaration("508.8", "No creature attacks, so there is no declare blockers step.");
        }
    }

    /** Takes, as {@code obliged}, the active player's creatures that must attack if they can. */
    public void declareAttackers(List<Permanent> obliged) {
        boolean planned = plannedAttack != null;
        Map<GameObject, Entity> attack = plannedAttack == null ? Map.of() : plannedAttack.get();
        plannedAttack = null;
        if (planned) {
            unreadWatch.ariseForAll(UnreadTopic.COMBAT);
        }
        List<AttackAttempt> declared = new ArrayList<>();
        attack.forEach((attacker, defender) ->
                declared.add(new AttackAttempt(board.turn().active(), attacker, defender).alone(attack.size() == 1)));
        // Each obliged creature is also tried against all else that it could attack for free (508.1d).
        List<AttackAttempt> omitted = obliged.stream()
                .flatMap(creature -> possibleAttacks(creature)
                        .filter(other -> other.obeys() > 0
                                && other.costs().isEmpty()
                                && declared.stream()
                                        .noneMatch(made ->
                                                made.attacker() == creature && made.defender() == other.defender())))
                .toList();
        declared.forEach(attempt -> attempt.company(attack.keySet()));
        omitted.forEach(attempt -> reportCompany(attempt.attacker(), RuleChange.ATTACKS_ONLY_WITH));
        legality.examine(Stream.concat(declared.stream(), omitted.stream()).toList(), () -> {
            requireLegal(declared);
            AttackRequirements whole = new AttackRequirements(
                    board,
                    declared,
                    omitted.stream().filter(other -> other.refusal() == null).toList());
            examineWhole(whole, whole.matters(), () -> {
                whole.conclude(board, planned);
                CombatCosts costs = new CombatCosts(session, board, events, triggers);
                Runnable banding = new Bands(session).choose(declared);
                Runnable payment = costs.toAttack(declared);
                declared.forEach(attempt -> attack((Permanent) attempt.attacker(), attempt.defender()));
                banding.run();
                payment.run();
            });
        });
    }

    /** The search for the best declaration takes each creature by itself. */
    private void reportCompany(GameObject obliged, RuleChange restriction) {
        requirements(obliged, restriction)
                .forEach(rule -> board.unread().report(obliged, rule.rule().text() + " (beside a requirement)"));
    }

    /** Returns whether a restriction of that kind asks for more of the others than there are. */
    public boolean lacksCompany(GameObject creature, RuleChange restriction, @Nullable Collection<GameObject> company) {
        return company != null
                && requirements(creature, restriction)
                        .anyMatch(rule -> rule.number()
                                > company.stream()
                                        .filter(other -> other != creature && covers(board, rule, other))
                                        .count());
    }

    /** Returns whether something about the player who would defend forbids the attack. */
    public boolean deterred(AttackAttempt attack) {
        return requirements(attack.attacker(), RuleChange.CANT_ATTACK_SUCH).anyMatch(rule -> {
            Scope scope = Scope.of(board, rule);
            scope.bindings().thatPlayer = attack.defendingPlayer();
            scope.bindings().other = attack.defender();
            return scope.matches(Objects.requireNonNull(rule.rule().filter()), attack.attacker());
        });
    }

    static boolean covers(Board board, RuleInForce rule, GameObject other) {
        Filter filter = rule.rule().filter();
        return filter == null || Scope.of(board, rule).matches(filter, other);
    }

    /** Most declarations have no limit or requirement, and the rules need not hear of those. */
    private void examineWhole(Attempt declaration, boolean matters, Runnable then) {
        if (matters) {
            legality.examine(List.of(declaration), then);
        } else {
            then.run();
        }
    }

    static Stream<RuleInForce> requirements(GameObject creature, RuleChange... kinds) {
        return Stream.of(kinds).flatMap(kind -> creature.characteristics().rules(kind).stream());
    }

    private Stream<AttackAttempt> possibleAttacks(Permanent creature) {
        Player active = board.turn().active();
        boolean alone = active.characteristics().rules(RuleChange.ATTACKER_LIMIT).stream()
                        .anyMatch(limit -> limit.number() < 2)
                || board.permanents().stream()
                        .noneMatch(other -> other != creature
                                && other.creature()
                                && active.sideOf(other.controller())
                                && !other.tapped()
                                && (!other.summoningSick() || other.has("haste"))
                                && !other.has("defender")
                                && !other.under(RuleChange.CANT_ATTACK));
        return Stream.<Entity>concat(
                        board.apnap().stream().filter(active::opponentOf),
                        board.permanents().stream().filter(permanent -> permanent.attackableBy(active)))
                .map(defender -> new AttackAttempt(active, creature, defender).alone(alone));
    }

    private AttackAttempt possibleAttack(Permanent creature) {
        Player active = board.turn().active();
        Player opponent =
                board.apnap().stream().filter(active::opponentOf).findFirst().orElse(active);
        return new AttackAttempt(active, creature, opponent);
    }

    private void attack(Permanent attacker, Entity defender) {
        board.combat().attack(attacker, defender);
        board.turn().attacked(true);
        int entry = session.log()
                .add(
                        "attack",
                        "508.1",
                        attacker.id(),
                        Prose.sentence(attacker.label() + " attacks " + defender.label()));
        triggers.announce(new TriggerEvent(EventKind.ATTACKS, attacker, defender, entry));
        session.put(new Declared(attacker));
    }

    /** Takes the attackers, to tell which of them are not blocked. */
    public void declareBlockers(List<Permanent> attackers) {
        boolean planned = plannedBlock != null;
        Map<GameObject, List<GameObject>> block = plannedBlock == null ? Map.of() : plannedBlock.get();
        plannedBlock = null;
        unreadWatch.ariseForAll(UnreadTopic.COMBAT);
        Map<GameObject, Long> blockers = block.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(attacker -> attacker, Collectors.counting()));
        List<BlockAttempt> attempts = new ArrayList<>();
        block.forEach((blocker, blocked) -> blocked.forEach(attacker -> attempts.add(
                new BlockAttempt(blocker, attacker, blockers.getOrDefault(attacker, 0L), blocked.size()))));
        attempts.forEach(attempt -> attempt.alone(block.size() == 1));
        BlockRequirements requirements = new BlockRequirements(board, attackers, block);
        attempts.forEach(attempt -> attempt.company(block.keySet()));
        requirements.possible().forEach(attempt -> reportCompany(attempt.blocker(), RuleChange.BLOCKS_ONLY_WITH));
        legality.examine(Build.join(attempts, requirements.possible()), () -> {
            requireLegal(attempts);
            examineWhole(requirements, requirements.matters(), () -> {
                requirements.conclude(planned);
                Runnable payment = new CombatCosts(session, board, events, triggers).toBlock(block);
                block.forEach((blocker, blocked) -> block((Permanent) blocker, Bands.whole(blocked, attackers)));
                payment.run();
                attackers.stream()
                        .filter(attacker -> !attacker.blocked())
                        .forEach(attacker -> triggers.announce(new TriggerEvent(
                                EventKind.UNBLOCKED,
                                attacker,
                                attacker.attacked(),
                                session.log().context())));
            });
        });
    }

    private void block(Permanent blocker, List<Permanent> attackers) {
        if (attackers.isEmpty()) {
            return;
        }
        board.combat().block(blocker, attackers);
        int entry = session.log()
                .add(
                        "block",
                        "509.1",
                        blocker.id(),
                        Prose.sentence(blocker.label() + " blocks " + Prose.labels(attackers)));
        for (Permanent attacker : attackers) {
            triggers.announce(new TriggerEvent(EventKind.BLOCKS, blocker, attacker, entry));
            triggers.announce(new TriggerEvent(EventKind.BECOMES_BLOCKED, attacker, blocker, entry));
        }
    }

    private static void requireLegal(List<? extends Attempt> attempts) {
        for (Attempt attempt : attempts) {
            Attempt.Refusal refusal = attempt.refusal();
            if (refusal != null) {
                throw new IllegalDeclaration(refusal.rule(), refusal.text());
            }
        }
    }

    /** Returns the declarations that the player might make if the current step ended now. */
    public List<Attempt> conceivable(Player player) {
        List<Attempt> attempts = new ArrayList<>();
        Step step = board.turn().step();
        for (Permanent creature : board.stack().isEmpty() ? board.permanents() : List.<Permanent>of()) {
            if (creature.controller() == player && creature.creature() && step == Step.BEGIN_COMBAT) {
                attempts.add(new AttackAttempt(
                        board.turn().active(),
                        creature,
                        possibleAttack(creature).defender()));
            } else if (creature.controller() == player && creature.creature() && step == Step.DECLARE_ATTACKERS) {
                board.combat()
                        .combatants()
                        .forEach(attacker ->
                                attempts.add(new BlockAttempt(creature, attacker, attacker.has("menace") ? 2 : 1, 1)));
            }
        }
        return attempts;
    }

    /** Attacking taps the creature. */
    public void tap(Declared declared) {
        events.propose(ProposedEvent.of(EventKind.TAP, declared.attacker()));
        done(declared);
    }

    public void done(Declared declared) {
        session.remove(declared);
    }
}
