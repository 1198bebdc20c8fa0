package dev.judgecall.document;

import dev.judgecall.document.forge.ForgeImport;
import dev.judgecall.document.forge.Notes;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.SyntaxException;
import dev.judgecall.document.tree.YamlParser;
import dev.judgecall.input.TextInput;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The documents of one file or request, read as they are needed. It never throws: a fault comes as a document. */
public final class DocumentStream implements Closeable {
    private final String file;
    private final InputStream bytes;
    private final String extension;
    private final Deque<RawDocument> ready = new ArrayDeque<>();
    private Reader reader = Reader.nullReader();
    private @Nullable Splitter splitter;
    private boolean doubted;
    private boolean any;
    private boolean ended;

    /** The name is for messages, and its extension is a hint of the syntax. */
    public DocumentStream(String file, InputStream bytes) {
        this.file = file;
        this.bytes = bytes;
        extension = extensionOf(file);
    }

    /** Returns all the documents in some bytes; there is at least one. */
    public static List<RawDocument> split(String name, byte[] bytes) {
        DocumentStream stream = new DocumentStream(name, new ByteArrayInputStream(bytes));
        List<RawDocument> all = new ArrayList<>();
        for (RawDocument next = stream.next(); next != null; next = stream.next()) {
            all.add(next);
        }
        return all;
    }

    /** Returns the extension in lower case, looking through {@code .gz}. */
    static String extensionOf(String file) {
        String name = file.toLowerCase(Locale.ROOT);
        name = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** Returns the next document, or null after the last. */
    public @Nullable RawDocument next() {
        while (ready.isEmpty() && !ended) {
            try {
                advance();
            } catch (SyntaxException e) {
                ready.add(RawDocument.failed(Problem.of(file, e)));
            } catch (IOException e) {
                ended = true;
                String reason = e.getMessage() == null ? "it ends too soon" : e.getMessage();
                fail(0, "", "could not be read to its end (" + reason + "); check that the file is whole");
            }
        }
        any = true;
        return ready.poll();
    }

    private void advance() throws IOException {
        if (splitter == null) {
            reader = TextInput.open(bytes);
            splitter = new Splitter(reader, extension);
        }
        Splitter.Piece piece = splitter.next();
        if (piece == null) {
            ended = true;
            if (!any) {
                fail(1, "", "there is no document here; a position needs at least its players");
            }
        } else if (piece.syntax() == Splitter.Syntax.YAML && isList(piece.text())) {
            Node root = YamlParser.parse(piece.text(), piece.line());
            for (Node member : root instanceof Node.Sequence list ? list.items() : List.of(root)) {
                ready.add(RawDocument.of(file, member));
            }
        } else {
            List<Problem> doubts = doubts();
            ready.add(new RawDocument(file, piece.line(), warnings -> {
                doubts.forEach(warnings);
                return parse(piece, warnings);
            }));
        }
    }

    /** Returns the note on a doubtful encoding, once in a file. */
    private List<Problem> doubts() {
        if (doubted || !TextInput.isDoubtful(reader)) {
            return List.of();
        }
        doubted = true;
        return List.of(new Problem(
                file, 0, "", "is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8"));
    }

    private static boolean isList(String yaml) {
        String start = yaml.stripLeading();
        return start.startsWith("- ") || start.startsWith("-\n");
    }

    private Node parse(Splitter.Piece piece, Consumer<Problem> warnings) {
        return switch (piece.syntax()) {
            case YAML -> YamlParser.parse(piece.text(), piece.line());
            case JSON -> parseJson(piece);
            case FORGE -> parseForge(piece, warnings);
        };
    }

    private Node parseForge(Splitter.Piece piece, Consumer<Problem> warnings) {
        Notes notes = new Notes(BadInputException.LISTED);
        Node tree = ForgeImport.read(piece.text(), piece.line(), notes);
        Function<Notes.Note, Problem> placed = note -> new Problem(file, note.line(), note.key(), note.message());
        if (!notes.faults().isEmpty()) {
            throw new BadInputException(notes.faults().stream().map(placed).toList(), 0);
        }
        notes.warnings().stream().map(placed).forEach(warnings);
        return tree;
    }

    /** What starts like JSON may be YAML in flow style, unless the file's name says otherwise. */
    private Node parseJson(Splitter.Piece piece) {
        try {
            return Json.parse(piece.text().stripTrailing(), piece.line());
        } catch (SyntaxException notJson) {
            if (extension.contains("json")
                    || !String.valueOf(notJson.getMessage()).contains("not valid JSON")) {
                throw notJson;
            }
            try {
                return YamlParser.parse(piece.text(), piece.line());
            } catch (SyntaxException notYaml) {
                throw notJson;
            }
        }
    }

    private void fail(int line, String path, String message) {
        ready.add(RawDocument.failed(new Problem(file, line, path, message)));
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
