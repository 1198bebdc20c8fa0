package dev.judgecall.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The documents of files, folders and standard input, in order, with one file open at a time. */
public final class Inputs implements Iterator<RawDocument> {
    /** The name of standard input in messages. */
    public static final String STANDARD_INPUT = "<stdin>";

    private static final Set<String> EXTENSIONS = Set.of("yaml", "yml", "json", "jsonc", "jsonl", "ndjson", "pzl");

    private final Deque<String> names;
    private final Deque<Path> files = new ArrayDeque<>();
    private final InputStream standardInput;
    private @Nullable DocumentStream open;
    private @Nullable RawDocument ahead;
    private String current = "";

    /** Takes names as a command line gives them: {@code -} is standard input. */
    public Inputs(List<String> names, InputStream standardInput) {
        this.names = new ArrayDeque<>(names);
        this.standardInput = standardInput;
    }

    /** Returns the documents of a file, or of every document file below a folder. */
    public static Iterable<RawDocument> of(Path path) {
        return () -> new Inputs(List.of(path.toString()), InputStream.nullInputStream());
    }

    @Override
    public boolean hasNext() {
        while (ahead == null && (open != null || !files.isEmpty() || !names.isEmpty())) {
            try {
                advance();
            } catch (IOException e) {
                fail(describe(e));
            } catch (UncheckedIOException e) {
                fail(describe(Objects.requireNonNull(e.getCause())));
            } catch (InvalidPathException e) {
                fail("this system cannot open a file of that name; use a UTF-8 locale, or pipe the file to -");
            }
        }
        return ahead != null;
    }

    @Override
    public RawDocument next() {
        RawDocument next = hasNext() ? ahead : null;
        if (next == null) {
            throw new NoSuchElementException();
        }
        ahead = null;
        return next;
    }

    private void advance() throws IOException {
        if (open != null) {
            DocumentStream stream = open;
            ahead = stream.next();
            if (ahead == null) {
                open = null;
                stream.close();
            }
        } else if (!files.isEmpty()) {
            Path file = files.remove();
            current = file.toString();
            open = new DocumentStream(current, Files.newInputStream(file));
        } else {
            current = names.remove();
            if (current.equals("-")) {
                open = new DocumentStream(STANDARD_INPUT, standardInput);
            } else if (Files.isDirectory(Path.of(current))) {
                list(Path.of(current));
            } else {
                files.add(Path.of(current));
            }
        }
    }

    private void list(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            walk.filter(path -> isDocument(folder.relativize(path)) && !Files.isDirectory(path))
                    .sorted()
                    .forEach(files::add);
        }
        if (files.isEmpty()) {
            fail("this folder has no documents; their names end in .yaml, .yml, .json, .jsonl, .ndjson or .pzl");
        }
    }

    private static boolean isDocument(Path relative) {
        for (Path part : relative) {
            if (part.toString().startsWith(".")) {
                return false;
            }
        }
        return EXTENSIONS.contains(DocumentStream.extensionOf(relative.toString()));
    }

    private static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder; check the path";
        }
        return e instanceof AccessDeniedException
                ? "permission to read " + e.getMessage() + " was denied"
                : "could not be read: " + e.getMessage();
    }

    private void fail(String message) {
        ahead = RawDocument.failed(new Problem(current, 0, "", message));
    }
}
