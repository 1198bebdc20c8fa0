package dev.judgecall.cli.audit;

import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.judging.audit.Minimal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The illegal records of one audit by their minimal case, the commonest first. */
public final class AuditKinds {
    private static final int LONGEST_FILE_NAME = 60;

    private final Map<List<Object>, Kind> kinds = new LinkedHashMap<>();

    private record Kind(long records, Minimal smallest, String from) {
        Kind plus(Kind later) {
            Kind better = later.smallest.objects().size() < smallest.objects().size() ? later : this;
            return new Kind(records + later.records, better.smallest, better.from);
        }
    }

    public void add(Minimal minimal, String from) {
        kinds.merge(List.of(minimal.rules(), minimal.kind()), new Kind(1, minimal, from), Kind::plus);
    }

    private List<Kind> sorted() {
        return kinds.values().stream()
                .sorted(Comparator.comparingLong(Kind::records).reversed())
                .toList();
    }

    public List<String> lines(Terminal terminal) {
        List<String> lines = new ArrayList<>();
        if (!kinds.isEmpty()) {
            lines.add("");
            lines.add(terminal.styled(Terminal.Style.BOLD, "records  likely cause, and its smallest case"));
        }
        for (Kind kind : sorted()) {
            Minimal smallest = kind.smallest();
            String cards = smallest.objects().isEmpty() ? "no objects" : String.join("; ", smallest.objects());
            Stream.of(
                            String.format(
                                    Locale.ROOT,
                                    "%7d  %s (%s)",
                                    kind.records(),
                                    smallest.kind(),
                                    String.join(", ", smallest.rules())),
                            "           " + cards + ", from " + kind.from(),
                            "           " + smallest.text())
                    .forEach(line -> lines.add(Terminal.safe(line)));
        }
        return lines;
    }

    /** Writes a scenario for each kind. */
    public void write(Path folder) throws IOException {
        int number = 0;
        for (Kind kind : sorted()) {
            String words = kind.smallest().kind().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ");
            String name = words.substring(0, Math.min(words.length(), LONGEST_FILE_NAME))
                    .strip()
                    .replace(' ', '-');
            Files.writeString(
                    folder.resolve(String.format(Locale.ROOT, "%02d-%s.yaml", ++number, name)),
                    YamlWriter.write(kind.smallest().scenario()));
        }
    }
}
