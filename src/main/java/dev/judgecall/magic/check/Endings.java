package dev.judgecall.magic.check;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.Coronation;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The mechanics of winning, losing and leaving (104, 800.4). */
public final class Endings {
    private final Session session;
    private final Board board;
    private final Events events;

    public Endings(Session session, Board board, Events events) {
        this.session = session;
        this.board = board;
        this.events = events;
    }

    /** The player's whole team wins, those who had lost too (104.2c). */
    public void win(Player player, String rule, String because) {
        List<String> winners = Prose.ids(player.team().members());
        session.log()
                .add(
                        "game-end",
                        rule,
                        winners.get(0),
                        Prose.list(winners) + (winners.size() == 1 ? " wins" : " win") + " the game" + because + ".",
                        lastLoss());
        session.end(winners);
    }

    public void winByEffect(List<Player> players) {
        List<String> winners = Prose.ids(board.players().stream()
                .filter(player -> players.stream().anyMatch(winner -> !winner.opponentOf(player)))
                .toList());
        session.log()
                .add(
                        "game-end",
                        "104.1",
                        "",
                        "The game ends, won by " + Prose.list(winners) + ".",
                        session.log().causeOf(players.get(0)));
        session.end(winners);
    }

    public void draw(String rule, String because) {
        session.log().add("game-end", rule, "", "The game is a draw: " + because + ".", lastLoss());
        session.end(List.of());
    }

    private int lastLoss() {
        return board.players().stream()
                .filter(Player::lost)
                .mapToInt(session.log()::causeOf)
                .max()
                .orElse(Entry.NO_CAUSE);
    }

    public void loseWith(Player player, Player teamMate) {
        player.lose();
        tell(
                player,
                "810.8a",
                player.id() + " loses the game with " + teamMate.id() + ": a team loses as one.",
                teamMate);
    }

    public void denyWin(Player player) {
        player.won(false);
        tell(player, "104.3f", player.id() + " would win and lose at once, and so loses.", player);
    }

    private void tell(Player player, String rule, String text, Player cause) {
        session.log().add("loss", rule, player.id(), text, session.log().causeOf(cause));
        session.put(player);
        board.stale().altered(player);
    }

    public void passCrown(Player monarch, Player heir) {
        monarch.designate("monarch", false);
        heir.designate("monarch", true);
        session.put(new Coronation(heir));
        session.log()
                .add(
                        "change",
                        "725.4",
                        heir.id(),
                        heir.id() + " becomes the monarch, since " + monarch.id() + " leaves the game.",
                        session.log().causeOf(monarch));
        session.put(monarch);
        board.stale().altered(heir);
    }

    /** All that the players own leaves the game. Effects that gave them control end, as the layers see to. */
    public void leave(List<Player> players) {
        List<GameObject> everything = Stream.<GameObject>concat(
                        board.battlefield().stream(),
                        board.objectsIn(null).stream().filter(object -> !(object instanceof Permanent)))
                .toList();
        for (Player player :
                players.stream().sorted(Comparator.comparingInt(Player::seat)).toList()) {
            player.depart();
            session.put(player);
            board.combat().endAttacksOn(player);
            List<GameObject> owned = everything.stream()
                    .filter(object ->
                            object.owner() == player && !(object instanceof StackObject entry && !entry.spell()))
                    .toList();
            if (!owned.isEmpty() || session.log().causeOf(player) != Entry.NO_CAUSE) {
                String taking = owned.isEmpty()
                        ? ""
                        : ", and so does all that " + player.id() + " owns, whoever controls it: "
                                + Prose.labels(owned);
                session.log()
                        .context(session.log()
                                .add(
                                        "leave",
                                        "800.4a",
                                        player.id(),
                                        player.id() + " leaves the game" + taking + ".",
                                        session.log().causeOf(player)));
            }
            owned.forEach(object -> events.propose(ProposedEvent.leaveGame(object)));
            events.propose(ProposedEvent.always(player, () -> depart(player, everything)));
        }
    }

    private void depart(Player player, List<GameObject> everything) {
        for (Zone zone : List.of(Zone.HAND, Zone.LIBRARY, Zone.GRAVEYARD, Zone.EXILE, Zone.COMMAND)) {
            player.pile(zone).clear();
        }
        player.cleared(true);
        everything.forEach(board.stale()::altered);
        board.waiting().forEach(board.stale()::altered);
        player.attachments().forEach(board.stale()::altered);
    }

    public void exile(GameObject object, String rule) {
        events.propose(ProposedEvent.move(object, Zone.EXILE)
                .told(
                        rule,
                        object.label() + " is still controlled by "
                                + object.controller().id() + ", who has left the game, so it is exiled"));
    }
}
