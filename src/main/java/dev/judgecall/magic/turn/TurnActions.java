package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.PickSome;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.instruction.Phasing;
import dev.judgecall.magic.object.CopyEffect;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** The mechanics of the turn-based actions outside combat (703.4). The rules choose what they act on. */
public final class TurnActions {
    private final Session session;
    private final Board board;
    private final Events events;

    public TurnActions(Session session, Board board, Events events) {
        this.session = session;
        this.board = board;
        this.events = events;
    }

    public void phase(List<Permanent> permanents) {
        inOrder(permanents)
                .forEach(permanent -> events.propose(
                        permanent.present() ? Phasing.out(board, permanent) : Phasing.in(board, permanent)));
    }

    public void untap(List<Permanent> permanents) {
        session.attempt(() -> {
            List<Permanent> untapping = new ArrayList<>(inOrder(permanents));
            untapping.removeIf(permanent -> permanent.under(RuleChange.MAY_STAY_TAPPED) && staysTapped(permanent));
            for (Player player : board.turn().active().side()) {
                untapping.removeAll(new UntapLimits(board, player).beyond(untapping, session));
            }
            untapping.forEach(permanent ->
                    events.propose(ProposedEvent.of(EventKind.UNTAP, permanent).citing("502.3")));
        });
    }

    private boolean staysTapped(Permanent permanent) {
        String text = "Does " + permanent.controller().id() + " leave " + permanent.label() + " tapped?";
        return session.ask(
                PickOne.whether(Prompt.about("may", permanent, permanent.controller(), text), "true", "false"));
    }

    public void endSummoningSickness(List<Permanent> permanents) {
        update(permanents, permanent -> permanent.summoningSick(false));
    }

    public void recover(List<Permanent> exerted) {
        exerted.forEach(permanent -> {
            List<Player> active = board.turn().active().side();
            active.forEach(permanent::recoverFor);
            if (active.contains(permanent.controller())) {
                permanent.designate("skips next untap", false);
            }
            board.stale().altered(permanent);
        });
    }

    public void endCopy(Permanent permanent, CopyEffect copy) {
        String before = permanent.label();
        permanent.copies(
                permanent.copies().stream().filter(other -> !other.equals(copy)).toList());
        board.stale().altered(permanent);
        session.log()
                .blame(
                        permanent,
                        session.log()
                                .add(
                                        "effect",
                                        "611.2a",
                                        permanent.id(),
                                        Prose.sentence(
                                                before + " stops being that copy, and is " + permanent.label())));
    }

    /** Daybound and nightbound turn their permanent over (702.145c, 702.145f). */
    public void turnOver(Permanent permanent, String rule) {
        events.propose(ProposedEvent.transform(permanent, false, () -> {
                    permanent.backFace(!permanent.backFace());
                    permanent.timestamp(board.tick());
                    board.stale().altered(permanent);
                })
                .asCost()
                .told(rule, permanent.label() + " transforms"));
    }

    public void bless(Player player) {
        designate(player, "the", "city's blessing", "702.131b");
    }

    public void endure(Player player) {
        designate(player, "an", "enduring story", "702.195a");
    }

    private void designate(Player player, String article, String designation, String rule) {
        player.designate(designation, true);
        board.stale().altered(player);
        session.log().add("change", rule, player.id(), player.id() + " gets " + article + " " + designation + ".");
    }

    public void draw(Player player) {
        events.propose(ProposedEvent.of(EventKind.DRAW, player).citing("504.1"));
    }

    /** Returns whether the player has drawn as many cards this turn as some effect allows. */
    public boolean drewAllTheyCan(Entity player) {
        long drawn = board.history().times(EventKind.DRAW, List.of(player.controller()), false);
        boolean reached = player.characteristics().rules(RuleChange.DRAW_LIMIT).stream()
                .anyMatch(limit -> drawn >= limit.number());
        if (!reached && board.history().ask(false)) {
            board.assumed()
                    .add(
                            player.id(),
                            "121.2b",
                            player.id()
                                    + " is taken to have drawn no card earlier this turn. `turn.history` would state it");
        }
        return reached;
    }

    public void addLore(List<Permanent> sagas) {
        inOrder(sagas)
                .forEach(saga -> events.propose(
                        ProposedEvent.counters(saga, "lore", 1).asCost().citing("714.3c")));
    }

    public void discardDownTo(Player player, long handSize) {
        session.attempt(() -> session.ask(
                        new PickSome<>("discard", player, player.pile(Zone.HAND).all(), player.handSize() - handSize))
                .forEach(card -> events.propose(ProposedEvent.discard(card).citing("514.1"))));
    }

    public void removeDamageAndShields(List<Permanent> marked) {
        List<Permanent> permanents = marked.stream()
                .filter(permanent -> !permanent.under(RuleChange.KEEPS_DAMAGE) || permanent.regenerationShields() > 0)
                .toList();
        if (!permanents.isEmpty()) {
            session.log()
                    .add(
                            "cleanup",
                            "514.2",
                            "",
                            "Marked damage and regeneration shields are removed from "
                                    + Prose.labels(inOrder(permanents)) + ".");
        }
        update(permanents, permanent -> {
            permanent.damage(permanent.under(RuleChange.KEEPS_DAMAGE) ? permanent.damage() : 0);
            permanent.regenerationShields(0);
        });
    }

    private void update(List<Permanent> permanents, Consumer<Permanent> change) {
        for (Permanent permanent : permanents) {
            change.accept(permanent);
            board.stale().changed(permanent);
        }
    }

    private static List<Permanent> inOrder(List<Permanent> permanents) {
        return permanents.stream()
                .sorted(Comparator.comparingLong(Permanent::order))
                .toList();
    }
}
