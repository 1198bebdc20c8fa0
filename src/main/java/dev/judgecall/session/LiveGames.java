package dev.judgecall.session;

import dev.judgecall.Referee;
import dev.judgecall.document.OneDocument;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open games of one process, and the methods that a host can call. docs/session.schema.json describes them. */
public final class LiveGames implements AutoCloseable {
    private final Referee referee;
    private final int limit;
    private final Map<String, HostedGame> open = new HashMap<>();
    private final Map<String, Method> methods = new LinkedHashMap<>();
    private long started;

    private record Method(List<String> params, Function<Params, Node> work) {}

    /** Takes the number of games that may be open at once. */
    public LiveGames(Referee referee, int limit) {
        this.referee = referee;
        this.limit = limit;
        methods.put(
                "start", new Method(List.of("document", "automaticChecks", "reportChecks", "explain"), this::start));
        onGame("apply", HostedGame::apply, "action", "source");
        onGame("batch", HostedGame::batch, "actions", "source");
        onGame("check", (game, params) -> game.check());
        onGame("automaticChecks", HostedGame::automaticChecks, "on");
        onGame("answer", HostedGame::answer, "pick");
        onGame("answers", HostedGame::answers, "skip", "limit");
        onGame("plays", (game, params) -> game.plays());
        onGame("state", (game, params) -> game.state());
        onGame("glance", (game, params) -> game.glance());
        onGame("explain", HostedGame::explain, "object");
        onGame("object", HostedGame::object, "object");
        onGame("close", (game, params) -> {
            open.remove(params.text("game"));
            game.close();
            return Node.mapping();
        });
        methods.put("echo", new Method(List.of("text"), params -> Node.mapping().put("text", params.text("text"))));
    }

    private void onGame(String name, BiFunction<HostedGame, Params, Node> work, String... more) {
        methods.put(
                name,
                new Method(
                        Stream.concat(Stream.of("game"), Stream.of(more)).toList(),
                        params -> work.apply(game(params), params)));
    }

    Map<String, List<String>> paramsByMethod() {
        Map<String, List<String>> all = new LinkedHashMap<>();
        methods.forEach((name, method) -> all.put(name, method.params()));
        return all;
    }

    Node call(String name, @Nullable Node params) {
        Method method = methods.get(name);
        if (method == null) {
            throw new RpcFault(
                    RpcFault.Code.NO_SUCH_METHOD,
                    "there is no method \"" + name + "\"; use one of " + String.join(", ", methods.keySet()));
        }
        return method.work().apply(Params.of(params, method.params()));
    }

    private HostedGame game(Params params) {
        String id = params.text("game");
        HostedGame game = open.get(id);
        if (game == null) {
            throw new RpcFault(
                    RpcFault.Code.NO_SUCH_GAME, "no open game is called \"" + id + "\"; use the one that start gave");
        }
        return game;
    }

    private Node start(Params params) {
        if (open.size() >= limit) {
            throw new RpcFault(
                    RpcFault.Code.OVER_LIMIT,
                    "too many games are open: the limit is " + limit + "; close one, or raise --max-games");
        }
        Node sent = params.node("document");
        RawDocument raw = sent instanceof Node.Scalar
                ? OneDocument.in("document", params.text("document"))
                : RawDocument.of("document", sent);
        HostedGame game = new HostedGame(referee, Case.read(raw, referee).document(), params);
        String id = "g" + ++started;
        open.put(id, game);
        return Node.mapping().put("game", id).putAll(game.opening());
    }

    @Override
    public void close() {
        open.values().forEach(HostedGame::close);
        open.clear();
    }
}
