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
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.pool.ManaPayment;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** What is paid to attack: mana, and the options of exert and enlist (508.1g to 508.1j). */
record AttackCosts(Session session, Board board, Events events, Triggers triggers) {

    /** Asks all that there is to ask, and returns what then pays. */
    Runnable choose(List<AttackAttempt> attack) {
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
        attack.stream()
                .collect(Collectors.groupingBy(
                        attempt -> attempt.attacker().controller(), LinkedHashMap::new, Collectors.toList()))
                .forEach((player, theirs) -> payments.add(mana(player, theirs)));
        return () -> payments.forEach(Runnable::run);
    }

    private Runnable mana(Player player, List<AttackAttempt> attack) {
        StringBuilder symbols = new StringBuilder();
        for (AttackAttempt attempt : attack) {
            for (RuleInForce cost : attempt.costs()) {
                long times = Scope.of(board, cost)
                        .about(attempt.attacker())
                        .amount(Objects.requireNonNull(cost.rule().times()));
                String mana = Objects.requireNonNull(cost.rule().counter());
                symbols.append(
                        mana.matches("\\{[0-9]+}")
                                ? "{" + Numbers.multiply(Math.max(0, times), Long.parseLong(mana.replaceAll("\\D", "")))
                                        + "}"
                                : mana);
            }
        }
        if (symbols.isEmpty()) {
            return () -> {};
        }
        Price price = Price.of(symbols.toString(), 0);
        String told = player.id() + " pays " + price + " to attack.";
        if (!board.settings().tracksMana()) {
            return () -> session.log().add("cost", "508.1j", player.id(), told);
        }
        ManaPayment payment = new ManaPayment(
                new Scope(board, null, player, new Bindings()), player, price, null, mana -> false, player.life());
        Price lacking = payment.lacking(List.of());
        if (!lacking.free()) {
            throw new IllegalDeclaration(
                    "508.1j", "the attack costs " + price + ", of which " + player.id() + "'s pool lacks " + lacking);
        }
        List<ProposedEvent> changes = payment.events(payment.choose(session, List.of()));
        return () -> {
            session.log().add("cost", "508.1j", player.id(), told);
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
        attacker.designate("skips next untap", true);
        attacker.mark("exerted");
        int entry =
                session.log().add("change", "701.43a", attacker.id(), Prose.sentence(attacker.label() + " is exerted"));
        triggers.announce(
                new TriggerEvent(EventKind.KEYWORD_ACTION, attacker, attacker.controller(), entry).naming("exert"));
    }
}
