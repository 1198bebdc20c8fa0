package dev.judgecall.judging;

import dev.judgecall.document.GameFormat;
import dev.judgecall.document.Problem;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The games that a document can be for. */
public final class JudgedGames {
    public static final List<JudgedGame<?>> ALL = List.of(new JudgedMagic(), new JudgedSkirmish());

    private JudgedGames() {}

    /** Returns the game of a document, or throws a {@link BadInputException}. */
    static JudgedGame<?> of(String file, Node tree) {
        List<String> names = ALL.stream().map(game -> game.format().game()).toList();
        return ALL.get(names.indexOf(GameFormat.gameOf(file, tree, names)));
    }

    /** Reads a document of any game and returns it in plain spelling. Its cards and references are not checked. */
    public static Node respell(RawDocument raw, Consumer<Problem> warnings) {
        Node tree = raw.parse(warnings);
        return respell(of(raw.file(), tree).format(), RawDocument.of(raw.file(), tree));
    }

    private static <P> Node respell(GameFormat<P> format, RawDocument raw) {
        return format.write(format.read(raw));
    }

    /** Returns the JSON Schema of the format. */
    public static Node schema() {
        List<GameFormat<?>> formats = new ArrayList<>();
        ALL.forEach(game -> formats.add(game.format()));
        return GameFormat.schema(formats);
    }
}
