package dev.judgecall.magic.play;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.stack.Aim;
import dev.judgecall.magic.stack.Legality;
import dev.judgecall.magic.stack.Targeting;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Has the rules examine a play: its modes and targets, what permits it, and what it costs. Nothing in the game changes here. */
public final class Plays {
    private final Session session;
    private final Board board;
    private final Legality legality;
    private final Targeting targeting;

    public Plays(Session session, Board board, UnreadWatch unreadWatch, Legality legality) {
        this.session = session;
        this.board = board;
        this.legality = legality;
        targeting = new Targeting(board, legality, unreadWatch);
    }

    /**
     * Goes on once the play has its targets and costs, or its refusal.
     *
     * @param named what the ids of its targets stand for
     */
    public void examine(Play play, List<Entity> named, Runnable then) {
        StackObject entry = play.entry;
        GameObject object = play.object();
        if (object == null) {
            legality.examine(List.of(play), then);
        } else if (entry == null) {
            propose(play, object, then);
        } else {
            List<Integer> modes = play.announcement.modes().stream().sorted().toList();
            Aim.take(targeting, entry, modes, named, aim -> {
                play.aim = aim;
                new Aiming(session, board, play, entry, aim).apply(modes, named);
                propose(play, object, then);
            });
        }
    }

    private void propose(Play play, GameObject object, Runnable then) {
        Proposal proposal = new Proposal(board, play, object);
        session.put(proposal);
        session.work().first(() -> {
            session.remove(proposal);
            choosePermit(play);
            assess(play, object);
            legality.examine(List.of(play), then);
        });
    }

    /** The one that asks least is used: none that sets a cost unless that was announced, and none that is used up. */
    private static void choosePermit(Play play) {
        Comparator<Permit> best = Comparator.comparing(
                        (Permit permit) -> !permit.terms().extra().isEmpty())
                .thenComparing(permit -> permit.use() != null)
                .thenComparing(permit -> !permit.terms().has(Ability.Manner.FLASH))
                .thenComparing(permit -> permit.terms().has(Ability.Manner.THEN_EXILED))
                .thenComparing(permit -> !permit.anyMana())
                .thenComparing(Permit::origin);
        Predicate<Permit> named = permit -> permit.instead() != null
                && (Ways.ALTERNATIVE.equals(play.wantsOffer) || permit.instead().isEmpty());
        boolean ownZone = play.zone() == Zone.HAND || play.zone() == Zone.COMMAND;
        Permit plain = play.permits.stream()
                .filter(permit -> permit.instead() == null)
                .min(best)
                .orElse(null);
        if (play.wantsOffer == null) {
            boolean needsNone = ownZone && play.theirs() && !play.byEffect();
            play.permit = needsNone
                    ? null
                    : plain != null ? plain : play.permits.stream().min(best).orElse(null);
            return;
        }
        play.permit = play.permits.stream().filter(named).min(best).orElse(null);
        if (play.permit == null) {
            play.offer = play.offers.stream().filter(named).min(best).orElse(null);
            play.permit =
                    plain != null ? plain : play.permits.stream().min(best).orElse(null);
            play.unknownWay = play.offer == null ? play.wantsOffer : play.unknownWay;
        }
    }

    private void assess(Play play, GameObject source) {
        Scope scope = scopeOf(play, source);
        List<Bill.Due> dues = Dues.of(play);
        play.asThoughFlash = play.awaited.stream().anyMatch(effect -> ((Ability.NextSpell) effect.ability()).flash())
                || play.available.stream()
                        .anyMatch(way ->
                                (way.name().equals(Ways.FLASH) || way.name().equals(Ways.FLEETING))
                                        && scope.holds(way.condition()));
        play.costs = dues.stream().map(Bill.Due::cost).toList();
        for (Cost cost : play.costs) {
            if (cost instanceof Cost.Loyalty loyalty) {
                play.loyaltyCost = -scope.amount(loyalty.change());
            } else if (cost instanceof Cost.Unread unread) {
                scope.unread(unread.text());
            }
        }
        List<Bill> payable = new ArrayList<>(1);
        for (Bill bill : Bill.of(play, source, scope, dues)) {
            String shortfall = bill.shortfall();
            Price lacking = shortfall == null ? bill.lacking() : Price.FREE;
            if (shortfall == null && lacking.free()) {
                payable.add(bill);
            } else if (shortfall == null) {
                play.lacking = "the total cost is " + bill.leastPrice() + ", and "
                        + play.player().id() + " lacks " + lacking;
            } else {
                play.unpayable = shortfall;
            }
        }
        play.bills = payable;
        play.unpayable = payable.isEmpty() && play.lacking == null ? play.unpayable : null;
        play.lacking = payable.isEmpty() ? play.lacking : null;
    }

    private Scope scopeOf(Play play, GameObject source) {
        if (play.entry != null) {
            return Scope.of(board, play.entry);
        }
        Scope scope = new Scope(board, source, play.player(), new Bindings());
        scope.bindings().x = play.announcedX();
        return scope;
    }
}
