package dev.judgecall.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.RealCards;
import dev.judgecall.Referee;
import dev.judgecall.document.Document;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.judging.audit.Audit;
import dev.judgecall.judging.audit.Auditor;
import dev.judgecall.magic.position.Position;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the referee to XMage's plays, and to itself wherever one of them is stopped. See docs/figures.md for the whole run. */
class PlayRecordsTest {
    private static final Path FAULTS = Path.of("src/test/resources/play/xmage-faults.tsv");
    private static final int RULINGS = 200;
    private static final String STOPS_INSIDE_A_REPLACEMENT = "Tomorrow, Azami's Familiar: cards are drawn";

    @TempDir
    Path scratch;

    @Test
    void justTheListedRecordsAreIllegal() throws Exception {
        Set<String> listed = Files.readAllLines(FAULTS).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.substring(0, line.indexOf('\t')))
                .collect(Collectors.toSet());
        Auditor auditor = new Auditor(RealCards.referee(), RealCards.data(), RULINGS);

        Map<Audit.Standing, List<String>> titles = PlayRecords.withTitle(
                        RealCards.sample(12).or(listed::contains), scratch)
                .map(auditor::audit)
                .collect(Collectors.groupingBy(
                        Audit::standing,
                        Collectors.mapping(audit -> audit.document().header().title(), Collectors.toList())));

        assertThat(titles.get(Audit.Standing.LEGAL)).hasSizeGreaterThan(3_000);
        assertThat(titles.get(Audit.Standing.ILLEGAL)).containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void aPlayGoesOnFromItsStateWhereverItIsStopped() throws Exception {
        Referee referee = RealCards.referee();
        Interruptions interruptions = new Interruptions(referee);

        List<String> differences = PlayRecords.withTitle(RealCards.sample(25), scratch)
                .flatMap(raw -> difference(raw, interruptions))
                .toList();

        // A state does not hold the rest of what one replacement effect does instead; docs/format.md says so.
        assertThat(differences).allMatch(difference -> difference.startsWith(STOPS_INSIDE_A_REPLACEMENT));
        assertThat(interruptions.atQuestions()).isGreaterThan(200);
    }

    private static Stream<String> difference(RawDocument raw, Interruptions interruptions) {
        Document<Position> document = MagicFormat.FORMAT.read(raw);
        try {
            interruptions.playThrough(document.position());
            return Stream.empty();
        } catch (AssertionError | RuntimeException difference) {
            return Stream.of(
                    document.header().title() + ": " + difference.getMessage().split("\nfrom:", -1)[0]);
        }
    }
}
