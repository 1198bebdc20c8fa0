package dev.judgecall.session;

import dev.judgecall.ChangeSource;
import dev.judgecall.Game;
import dev.judgecall.GameListener;
import dev.judgecall.InvalidPositionException;
import dev.judgecall.Playable;
import dev.judgecall.Question;
import dev.judgecall.Referee;
import dev.judgecall.StateCheck;
import dev.judgecall.Update;
import dev.judgecall.Verdict;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Document;
import dev.judgecall.document.Header;
import dev.judgecall.document.Problem;
import dev.judgecall.document.magic.Fragments;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.VerdictJson;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One live game, whose calls take and give JSON. */
final class HostedGame {
    private static final int ANSWERS = 100;
    private static final int MOST_ANSWERS = 10_000;
    private static final int MOST_SKIPPED = 1_000_000;
    private static final List<String> SOURCES =
            Stream.of(ChangeSource.values()).map(HostedGame::word).toList();

    private final Game game;
    private final Header header;
    private final List<String> players;
    private final List<Problem> warnings;
    private final boolean reportChecks;

    private final List<StateCheck> checks = new ArrayList<>();

    HostedGame(Referee referee, Document<?> document, Params params) {
        if (!(document.position() instanceof Position position)) {
            throw RpcFault.badParam("game", "only Magic has live games; rule on others with `judgecall judge`");
        }
        header = document.header();
        players = position.players().stream().map(PlayerState::name).toList();
        warnings = document.warnings();
        reportChecks = params.flag("reportChecks", false);

        Game.Builder builder = (params.flag("explain", false) ? referee.explaining() : referee)
                .game(position)
                .automaticChecks(params.flag("automaticChecks", true));
        if (reportChecks) {
            builder.listener(new GameListener() {
                @Override
                public void onCheck(StateCheck check) {
                    checks.add(check);
                }
            });
        }
        try {
            game = builder.start();
        } catch (InvalidPositionException e) {
            throw new RpcFault(
                    RpcFault.Code.BAD_PARAMS,
                    e.problems().stream()
                            .limit(BadInputException.LISTED)
                            .map(fault -> document.problem(fault.path(), fault.message()))
                            .toList());
        }
    }

    Node.Mapping opening() {
        Node.Mapping update = json(game.latest());
        return warnings.isEmpty() ? update : update.put("notes", Node.list(warnings, note -> Node.of(note.toString())));
    }

    Node apply(Params params) {
        Action action = Fragments.action(params.node("action"), "action");
        if (params.has("source") && !(action instanceof Action.Host)) {
            throw RpcFault.badParam("source", "is only for a host's action; leave it out of a player's");
        }
        ChangeSource source = source(params);
        return move(
                "action", () -> action instanceof Action.Host change ? game.apply(change, source) : game.apply(action));
    }

    Node batch(Params params) {
        List<Action.Host> changes = new ArrayList<>();
        for (Node sent : params.list("actions")) {
            String path = "actions[" + changes.size() + "]";
            if (!(Fragments.action(sent, path) instanceof Action.Host change)) {
                throw RpcFault.badParam(path, "a batch holds only a host's actions; send a player's with apply");
            }
            changes.add(change);
        }
        ChangeSource source = source(params);
        return move("actions", () -> game.batch(changes, source));
    }

    Node check() {
        return json(game.check());
    }

    Node automaticChecks(Params params) {
        boolean on = params.flag("on");
        return move("", () -> game.automaticChecks(on));
    }

    Node answer(Params params) {
        return json(game.answer(Fragments.answer(question().ask(), params.node("pick"))));
    }

    Node answers(Params params) {
        int limit = params.number("limit", MOST_ANSWERS, ANSWERS);
        List<Choice> found = question()
                .answers()
                .skip(params.number("skip", MOST_SKIPPED, 0))
                .limit(limit + 1L)
                .toList();
        return Node.mapping()
                .put("picks", Node.list(found.subList(0, Math.min(limit, found.size())), HostedGame::pick))
                .put("complete", Node.of(found.size() <= limit));
    }

    Node plays() {
        Playable plays = game.plays();
        return Node.mapping()
                .put("plays", new Node.Sequence(MagicFormat.write(plays.actions()), 0))
                .put("complete", Node.of(plays.complete()))
                .put("unread", VerdictJson.unread(plays.unread()));
    }

    Node state() {
        return MagicFormat.FORMAT.write(game.state());
    }

    Node object(Params params) {
        return game.object(params.text("object")).map(Fragments::write).orElse(Node.NULL);
    }

    Node explain(Params params) {
        try {
            return VerdictJson.derivation(game.explain(params.text("object")));
        } catch (InvalidPositionException e) {
            throw RpcFault.badParam("object", e.problems().get(0).message());
        }
    }

    /** Returns what a host needs after most changes, without the cost of the whole state. */
    Node glance() {
        Node.Mapping life = Node.mapping();
        players.forEach(player -> life.put(player, game.life(player)));
        return Node.mapping()
                .put("life", life)
                .put("priority", game.priority().orElse(null))
                .putAll(Fragments.write(game.turn(), game.stack()));
    }

    void close() {
        game.close();
    }

    private Node move(String param, Supplier<Update> change) {
        Update latest = game.latest();
        if (latest.status() != Verdict.Status.SETTLED) {
            throw new RpcFault(
                    RpcFault.Code.NOT_NOW,
                    latest.question()
                            .map(open -> "answer the open question first: " + open.text())
                            .orElse("the game is over; close it, or start another"));
        }
        try {
            return json(change.get());
        } catch (InvalidPositionException e) {
            throw RpcFault.of(e, param);
        }
    }

    private Question question() {
        return game.latest()
                .question()
                .orElseThrow(() -> new RpcFault(
                        RpcFault.Code.NOT_NOW, "no question is open; one is when an update's status is waiting"));
    }

    private Node.Mapping json(Update update) {
        Node.Mapping json = VerdictJson.update(header.title(), update);
        if (reportChecks) {
            json.put("checks", Node.list(checks, HostedGame::json));
            checks.clear();
        }
        return json;
    }

    private static Node json(StateCheck check) {
        return Node.mapping()
                .put("actions", check.actions())
                .put("passes", check.passes())
                .put("categories", Node.list(check.categories(), category -> Node.of(category.toString())))
                .put("source", word(check.source()));
    }

    private static Node pick(Choice choice) {
        return Objects.requireNonNullElse(((Node.Mapping) MagicFormat.write(choice)).get("pick"), Node.NULL);
    }

    private static ChangeSource source(Params params) {
        if (!params.has("source")) {
            return ChangeSource.MANUAL;
        }
        String word = params.text("source");
        return Stream.of(ChangeSource.values())
                .filter(source -> word(source).equals(word))
                .findFirst()
                .orElseThrow(() -> RpcFault.badParam("source", "must be one of " + String.join(", ", SOURCES)));
    }

    private static String word(ChangeSource source) {
        return source.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
