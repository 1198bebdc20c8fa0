package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Chance;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.pool.ManaPayment;
import dev.judgecall.magic.pool.ManaProduction;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.List;

/** The instructions that add or pay mana, and that cast cards or look for one to cast. */
final class PlayInstructions {
    private final Session session;
    private final Board board;
    private final CastingByEffect casting;
    private final ManaProduction production;

    PlayInstructions(Session session, Board board, UnreadWatch unreadWatch, CastingByEffect casting) {
        this.session = session;
        this.board = board;
        this.casting = casting;
        production = new ManaProduction(session, board, unreadWatch);
    }

    boolean possible(Instruction instruction, Scope scope) {
        if (instruction instanceof Instruction.Cast cast) {
            return !scope.live(cast.cards()).isEmpty();
        }
        if (!(instruction instanceof Instruction.PayMana pay)
                || !board.settings().tracksMana()) {
            return true;
        }
        List<Player> payers = scope.live(pay.player(), Player.class);
        boolean possible = !payers.isEmpty()
                && payment(pay, payers.get(0), scope).lacking(List.of()).free();
        if (!possible) {
            payers.stream()
                    .filter(this::hasManaSource)
                    .forEach(payer -> board.assumed()
                            .add(
                                    payer.id(),
                                    "605.3a",
                                    payer.id() + " is taken to activate no mana ability to pay " + pay.symbols()
                                            + ". Activate them before it is due"));
        }
        return possible;
    }

    private boolean hasManaSource(Player player) {
        return board.permanents().stream()
                .anyMatch(permanent -> permanent.controller() == player
                        && !permanent.tapped()
                        && ActivatedList.of(permanent).stream().anyMatch(Ability.Activated::mana));
    }

    private static ManaPayment payment(Instruction.PayMana pay, Player payer, Scope scope) {
        Price price = Price.of(pay.symbols(), scope.bindings().x).times(scope.amount(pay.times()));
        return new ManaPayment(scope, payer, price, null, mana -> false, payer.life());
    }

    void pay(Instruction.PayMana pay, Execution execution) {
        boolean paid = true;
        for (Player payer :
                board.settings().tracksMana() ? execution.scope.live(pay.player(), Player.class) : List.<Player>of()) {
            ManaPayment payment = payment(pay, payer, execution.scope);
            paid = payment.lacking(List.of()).free();
            if (paid) {
                payment.events(payment.choose(session, List.of())).forEach(execution::propose);
            }
        }
        execution.keepsResult(paid);
    }

    void add(Instruction.AddMana add, Execution execution) {
        production.add(add, execution.scope).forEach(execution::propose);
        execution.keepsResult(true);
    }

    void cast(Instruction.Cast given, Execution execution) {
        Scope scope = execution.scope;
        execution.keepsResult(false);
        List<GameObject> cards = new ArrayList<>(scope.live(given.cards(), ZoneObject.class));
        // "The exiled card" is each of them, if there are several (607.3).
        Instruction.Cast cast = given.cards() == Subject.Ref.LINKED_CARD && cards.size() > 1
                ? new Instruction.Cast(
                        given.cards(),
                        given.way(),
                        given.only(),
                        given.lands(),
                        given.terms().and(Ability.Manner.SEVERAL),
                        given.player())
                : given;
        if (cards.removeIf(GameObject::unknown)) {
            scope.unread("what the unknown card that may be cast is");
        }
        for (Player player : scope.live(cast.player(), Player.class)) {
            casting.cast(cards, cast, new Scope(board, scope.source(), player, scope.bindings()), card -> {
                execution.keepsResult(true);
                scope.bindings().follow(card);
            });
        }
    }

    void exileUntil(Instruction.ExileUntil exile, Execution execution) {
        Scope scope = execution.scope;
        List<ProposedEvent> found = new ArrayList<>(1);
        for (Player player : scope.live(exile.player(), Player.class)) {
            List<ZoneObject> cards = new ArrayList<>();
            for (ZoneObject card : player.pile(Zone.LIBRARY).objects()) {
                boolean matches = scope.matches(exile.filter(), card);
                if (card.unknown()) {
                    break;
                }
                cards.add(card);
                ProposedEvent move = ProposedEvent.move(card, Zone.EXILE).citing("701.13a");
                execution.propose(move);
                if (matches) {
                    found.add(move);
                    break;
                }
            }
            Chance.takeFromTop(board, player, cards.size());
        }
        execution.introduces(execution::outcome);
        session.work()
                .first(() -> execution.actedOn(
                        found.stream().flatMap(move -> move.outcome().stream()).toList()));
    }
}
