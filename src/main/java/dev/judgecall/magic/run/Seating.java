package dev.judgecall.magic.run;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Settings;
import dev.judgecall.magic.board.Turn;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.Team;
import dev.judgecall.magic.position.MarkedMana;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.TurnState;
import dev.judgecall.magic.position.Variant;
import dev.judgecall.magic.report.Assumptions;
import dev.judgecall.magic.report.UnreadText;
import dev.judgecall.magic.setup.ValidPosition;
import dev.judgecall.magic.trigger.InherentTriggers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Sets up the players, their teams and the turn. */
final class Seating {
    private Seating() {}

    static Board board(Session session, ValidPosition valid, UnreadText unread, Assumptions assumed) {
        Position position = valid.position();
        Settings settings = new Settings(position.variants(), position.options());
        Map<String, Team> teams = new HashMap<>();
        Map<String, Player> byName = new LinkedHashMap<>();
        for (PlayerState state : position.players()) {
            Team team = state.team() == null
                    ? team(position, state)
                    : teams.computeIfAbsent(state.team(), name -> team(position, state));
            byName.put(
                    state.name(),
                    player(state, byName.size(), team, position.variants().contains(Variant.TWO_HEADED_GIANT)));
        }
        List<Player> players = List.copyOf(byName.values());
        Board board = new Board(
                valid.cards().size(),
                session,
                settings,
                players,
                turn(position.turn(), players, byName),
                unread,
                assumed);
        board.shuffles(position.turn().shuffles());
        session.put(settings);
        session.put(board.turn());
        players.forEach(board.stale()::altered);
        return board;
    }

    private static Team team(Position position, PlayerState first) {
        long starting = startingLife(position, first);
        return new Team(first.team(), starting, Objects.requireNonNullElse(first.life(), starting));
    }

    /** 103.4, 810.4, 903.7, 903.12f and 904.5. */
    private static long startingLife(Position position, PlayerState player) {
        Set<Variant> variants = position.variants();
        boolean twoHeaded = variants.contains(Variant.TWO_HEADED_GIANT);
        if (variants.contains(Variant.BRAWL)) {
            return position.players().size() == 2 ? 25 : 30;
        }
        if (variants.contains(Variant.COMMANDER)) {
            return twoHeaded ? 60 : 40;
        }
        if (variants.contains(Variant.ARCHENEMY) && isArchenemy(position, player)) {
            return 40;
        }
        return twoHeaded ? 30 : 20;
    }

    /** The archenemy is the player with cards in the command zone or, if nobody has any, the first (904.6). */
    private static boolean isArchenemy(Position position, PlayerState player) {
        return position.players().stream()
                .filter(other -> !other.command().isEmpty())
                .findFirst()
                .orElse(position.players().get(0))
                .name()
                .equals(player.name());
    }

    private static Player player(PlayerState state, int seat, Team team, boolean twoHeaded) {
        Player player = new Player(state.name(), seat, team, twoHeaded);
        state.counters().forEach(player::setCounters);
        long poison = team.members().stream().mapToLong(Player::poison).max().orElse(0);
        team.members().forEach(member -> member.setCounters(Player.POISON, poison));
        player.commanderDamage().putAll(state.commanderDamage());
        player.speed(Objects.requireNonNullElse(state.speed(), 0L));
        player.landsPlayed(state.landsPlayed());
        state.mana().forEach((type, amount) -> player.pool().add(Mana.of(type), amount));
        for (MarkedMana marked : state.markedMana()) {
            player.pool().add(Mana.of(marked.type()), -marked.amount());
            player.pool()
                    .add(
                            new Mana(
                                    marked.type(),
                                    marked.snow(),
                                    Objects.requireNonNullElse(marked.text(), ""),
                                    marked.source()),
                            marked.amount());
        }
        if (state.speedRaised()) {
            InherentTriggers.SPEED.use(player);
        }
        player.drewFromEmptyLibrary(state.drewFromEmptyLibrary());
        state.designations().forEach(designation -> player.designate(designation, true));
        if (state.lost()) {
            player.lose(Objects.requireNonNullElse(state.life(), team.life()));
        }
        return player;
    }

    private static Turn turn(TurnState state, List<Player> players, Map<String, Player> byName) {
        Player active = byName.getOrDefault(state.active(), players.get(0));
        Turn turn = new Turn(players, state.number(), active, state.step());
        turn.priority(byName.getOrDefault(state.priority(), active));
        state.passed()
                .forEach(name -> turn.passed()
                        .addAll(Objects.requireNonNull(byName.get(name)).side()));
        active.landsPlayed(Math.max(active.landsPlayed(), state.landsPlayed()));
        turn.attacked(state.attacked());
        turn.actionsPending(state.actionsPending());
        return turn;
    }
}
