package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.meaning.Qualities;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.pool.ManaPayment;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What is paid to attack or block: mana, and the options of exert and enlist (508.1g to 508.1j, 509.1d to 509.1f). */
record CombatCosts(Session session, Board board, Events events, Triggers triggers) {

    /** Asks all that there is to ask, and returns what then pays. */
    Runnable toAttack(List<AttackAttempt> attack) {
        List<Runnable> payments = new ArrayList<>();
        List<Entity> busy =
                new ArrayList<>(attack.stream().map(AttackAttempt::attacker).toList());
        for (AttackAttempt attempt : attack) {
            GameObject attacker = attempt.attacker();
            Player player = attacker.controller();
            Prompt exerts =
                    Prompt.about("may", attacker, player, "Does " + player.id() + " exert " + attacker.label() + "?");
            if (attacker.under(RuleChange.MAY_BE_EXERTED) && session.ask(PickOne.whether(exerts, "true", "false"))) {
                payments.add(() -> exert(attacker));
            }
            for (int i = Qualities.matching(board, attacker, "enlist", null).size(); i > 0; i--) {
                for (Entity helper : session.ask(PickAmong.between(player, enlistable(player, busy), 0, 1))) {
                    busy.add(helper);
                    payments.add(() -> enlist(attacker, helper));
                }
            }
        }
        Map<Player, StringBuilder> mana = new LinkedHashMap<>();
        attack.forEach(attempt -> addUp(attempt.attacker(), attempt.costs(), mana));
        mana.forEach((player, symbols) -> payments.add(pay(player, symbols, "attack", "508.1j")));
        return () -> payments.forEach(Runnable::run);
    }

    /** Like {@link #toAttack}. A creature costs the same however many it blocks. */
    Runnable toBlock(Map<GameObject, List<GameObject>> block) {
        Map<Player, StringBuilder> mana = new LinkedHashMap<>();
        block.forEach((blocker, blocked) -> addUp(
                blocker,
                blocked.isEmpty() ? List.of() : blocker.characteristics().rules(RuleChange.BLOCK_COSTS),
                mana));
        List<Runnable> payments = new ArrayList<>();
        mana.forEach((player, symbols) -> payments.add(pay(player, symbols, "block", "509.1f")));
        return () -> payments.forEach(Runnable::run);
    }

    private void addUp(GameObject creature, List<RuleInForce> costs, Map<Player, StringBuilder> symbols) {
        for (RuleInForce cost : costs) {
            long times = Scope.of(board, cost)
                    .about(creature)
                    .amount(Objects.requireNonNull(cost.rule().times()));
            String mana = Objects.requireNonNull(cost.rule().counter());
            symbols.computeIfAbsent(creature.controller(), player -> new StringBuilder())
                    .append(
                            mana.matches("\\{[0-9]+}")
                                    ? "{"
                                            + Numbers.multiply(
                                                    Math.max(0, times), Long.parseLong(mana.replaceAll("\\D", "")))
                                            + "}"
                                    : mana);
        }
    }

    private Runnable pay(Player player, CharSequence symbols, String deed, String rule) {
        Price price = Price.of(symbols.toString(), 0);
        String told = player.id() + " pays " + price + " to " + deed + ".";
        if (!board.settings().tracksMana()) {
            return () -> session.log().add("cost", rule, player.id(), told);
        }
        ManaPayment payment = new ManaPayment(
                new Scope(board, null, player, new Bindings()), player, price, null, mana -> false, player.life());
        Price lacking = payment.lacking(List.of());
        if (!lacking.free()) {
            throw new IllegalDeclaration(
                    rule, "the " + deed + " costs " + price + ", of which " + player.id() + "'s pool lacks " + lacking);
        }
        List<ProposedEvent> changes = payment.events(payment.choose(session, List.of()));
        return () -> {
            session.log().add("cost", rule, player.id(), told);
            events.proposeAll(changes);
        };
    }

    /** 702.154a. */
    private List<Entity> enlistable(Player player, List<Entity> busy) {
        return board.permanents().stream()
                .filter(other -> other.creature()
                        && other.controller() == player
                        && !other.tapped()
                        && !busy.contains(other)
                        && (!other.summoningSick() || other.has("haste")))
                .map(Entity.class::cast)
                .toList();
    }

    private void enlist(GameObject attacker, Entity helper) {
        events.propose(ProposedEvent.of(EventKind.TAP, helper).citing("702.154a"));
        triggers.announce(new TriggerEvent(
                        EventKind.KEYWORD_ACTION,
                        attacker,
                        helper,
                        session.log().context())
                .naming("enlist"));
    }

    private void exert(GameObject attacker) {
        attacker.designate(Permanent.EXERTED, true);
        attacker.mark("exerted");
        int entry =
                session.log().add("change", "701.43a", attacker.id(), Prose.sentence(attacker.label() + " is exerted"));
        triggers.announce(
                new TriggerEvent(EventKind.KEYWORD_ACTION, attacker, attacker.controller(), entry).naming("exert"));
    }
}
