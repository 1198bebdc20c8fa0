package dev.judgecall.document;

import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.DocumentReading;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.RecordShape;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Schemas;
import dev.judgecall.document.shape.Shape;
import dev.judgecall.document.shape.Slot;
import dev.judgecall.document.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The documents of one game: the keys that all games share, round its position.
 *
 * @param <P> the type of the game's positions
 */
public final class GameFormat<P> {
    /** The newest version of the format. */
    public static final int VERSION = 1;

    /** The game of a document that names none. */
    public static final String DEFAULT_GAME = "magic";

    private static final Slot<Long> VERSION_KEY = Slot.optional("version", Scalars.number(1, VERSION));
    private static final Slot<String> TITLE = Slot.optional("title", Scalars.TEXT);
    private static final Slot<String> NOTE = Slot.optional("note", Scalars.LINES);
    private static final Slot<String> SOURCE = Slot.optional("source", Scalars.LINES);
    private static final Slot<List<String>> TAGS = Slot.optional("tags", Groups.TEXTS, List.of());
    private static final Slot<String> SCHEMA = Slot.optional("$schema", Scalars.TEXT);

    private final String game;
    private final Shape<P, ?> position;
    private final Shape<Node.Mapping, ?> outcome;
    private final Slot<Node.Mapping> expect;
    private final Slot<Node.Mapping> claim;
    private final Slot<P> body;
    private final Shape<Slot.Values, Slot.Values> whole;

    /**
     * A document as far as it could be read.
     *
     * @param document null if the faults leave too little to check further
     * @param unlisted how many more faults there are than problems
     */
    public record Attempt<P>(@Nullable Document<P> document, List<Problem> problems, int unlisted) {}

    /** Takes the value of {@code game}, the shape of a position, and that of {@code expect} and {@code claim}. */
    public GameFormat(String game, Shape<P, ?> position, Shape<Node.Mapping, ?> outcome) {
        this.game = game;
        this.position = position;
        this.outcome = outcome;
        expect = Slot.optional("expect", outcome);
        claim = Slot.optional("claim", outcome);
        body = Slot.required("position", position);
        Codec<String> word = Scalars.word(game);
        Slot<String> name = game.equals(DEFAULT_GAME) ? Slot.optional("game", word) : Slot.required("game", word);
        RecordShape<Slot.Values> keys = new RecordShape<>(game + " document", values -> values);
        for (Slot<?> slot : List.of(TITLE, NOTE, SOURCE, TAGS, VERSION_KEY, name, expect, claim, SCHEMA)) {
            declare(keys, slot);
        }
        whole = keys.shape().embed(position, values -> values.find(body), (values, read) -> values.put(body, read));
    }

    private static <V> void declare(RecordShape<Slot.Values> keys, Slot<V> slot) {
        keys.with(slot, values -> values.find(slot));
    }

    public String game() {
        return game;
    }

    /** Returns which of the games a document is for. It throws for another game or a newer version. */
    public static String gameOf(String file, Node tree, List<String> games) {
        if (!(tree instanceof Node.Mapping top)) {
            throw new BadInputException(new Problem(
                    file, tree.line(), "", "this is not a position; a document is a mapping with at least players"));
        }
        if (top.get("version") instanceof Node.Scalar version
                && version.text().matches("\\d{1,9}(\\.\\d{1,9})?")
                && Double.parseDouble(version.text()) > VERSION) {
            throw new BadInputException(new Problem(
                    file,
                    version.line(),
                    "version",
                    "version " + version.text() + " is newer than this release, which reads version " + VERSION
                            + "; update Judgecall"));
        }
        Node named = top.get("game");
        if (named == null) {
            return DEFAULT_GAME;
        }
        DocumentReading reading = new DocumentReading(named, 1);
        String game = reading.root().isEmpty()
                ? DEFAULT_GAME
                : Scalars.word(games, Map.of()).read(reading.root());
        if (game == null) {
            throw new BadInputException(new Problem(
                    file, named.line(), "game", reading.findings().get(0).message()));
        }
        return game;
    }

    /** Reads a document, and finds all the faults of its spelling. */
    public Attempt<P> attempt(String file, Node tree, List<Problem> warnings) {
        DocumentReading reading = new DocumentReading(tree, BadInputException.LISTED);
        Slot.Values values = whole.read(reading.root());
        Document<P> document = values == null || !reading.complete()
                ? null
                : new Document<>(
                        file,
                        tree,
                        new Header(values.find(TITLE), values.find(NOTE), values.find(SOURCE), values.get(TAGS)),
                        values.get(body),
                        expectation(values, expect),
                        expectation(values, claim),
                        List.copyOf(warnings));
        return new Attempt<>(document, problems(file, reading), reading.unlisted());
    }

    /** Reads a document of this game, or throws a {@link BadInputException}. References are not checked. */
    public Document<P> read(RawDocument raw) {
        List<Problem> warnings = new ArrayList<>();
        Node tree = raw.parse(warnings::add);
        gameOf(raw.file(), tree, List.of(game));
        Attempt<P> attempt = attempt(raw.file(), tree, warnings);
        if (attempt.document() == null || !attempt.problems().isEmpty()) {
            throw new BadInputException(attempt.problems(), attempt.unlisted());
        }
        return attempt.document();
    }

    /** Reads a claim that stands alone, such as an engine's answer, or throws a {@link BadInputException}. */
    public Expectation readClaim(String file, Node tree) {
        DocumentReading reading = new DocumentReading(tree, BadInputException.LISTED);
        Node.Mapping stated = outcome.read(reading.root());
        if (stated == null || !reading.findings().isEmpty()) {
            throw new BadInputException(problems(file, reading), reading.unlisted());
        }
        return new Expectation(claim.key(), stated);
    }

    /** Returns a position as a document of its own, as a verdict's {@code state} is. */
    public Node.Mapping write(P state) {
        return start().putAll(position.write(state));
    }

    /** Returns a whole document in plain spelling. */
    public Node.Mapping write(Document<P> document) {
        Header header = document.header();
        Node.Mapping tree = start();
        putIfStated(tree, TITLE, header.title());
        putIfStated(tree, NOTE, header.note());
        putIfStated(tree, SOURCE, header.source());
        putIfStated(tree, TAGS, header.tags().isEmpty() ? null : header.tags());
        tree.putAll(position.write(document.position()));
        putIfStated(
                tree,
                expect,
                document.expect() == null ? null : document.expect().stated());
        putIfStated(
                tree, claim, document.claim() == null ? null : document.claim().stated());
        return tree;
    }

    /** Returns the JSON Schema of the documents of all these games. */
    public static Node schema(List<GameFormat<?>> formats) {
        Schemas schemas = new Schemas();
        Node documents = Node.list(formats, (GameFormat<?> format) -> format.whole.schema(schemas));
        return Node.mapping()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Judgecall document, version " + VERSION)
                .put("description", "A position, a scenario or an audit record, in the format's plain spelling.")
                .put("anyOf", documents)
                .put("$defs", schemas.definitions());
    }

    private Node.Mapping start() {
        Node.Mapping tree = Node.mapping().put(VERSION_KEY.key(), VERSION);
        return game.equals(DEFAULT_GAME) ? tree : tree.put("game", game);
    }

    private static <V> void putIfStated(Node.Mapping tree, Slot<V> slot, @Nullable V value) {
        if (value != null) {
            tree.put(slot.key(), slot.codec().write(value));
        }
    }

    private static @Nullable Expectation expectation(Slot.Values values, Slot<Node.Mapping> slot) {
        Node.Mapping stated = values.find(slot);
        return stated == null ? null : new Expectation(slot.key(), stated);
    }

    private static List<Problem> problems(String file, DocumentReading reading) {
        return reading.findings().stream()
                .map(finding ->
                        new Problem(file, finding.line(), finding.path(), finding.message(), finding.overLimit()))
                .toList();
    }
}
