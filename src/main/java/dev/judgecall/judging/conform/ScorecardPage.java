package dev.judgecall.judging.conform;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import dev.judgecall.Referee;
import dev.judgecall.judging.conform.Mark.Grade;
import dev.judgecall.judging.conform.Scorecard.Tally;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scorecard as one HTML page, with no script and nothing fetched from elsewhere. */
public final class ScorecardPage {
    private ScorecardPage() {}

    public static String of(Scorecard card) {
        Tally total = card.total();
        StringBuilder body = new StringBuilder("""
                <h1>Rules conformance: %s%%</h1>
                <p><code>%s</code> on %s scenarios, by the Comprehensive Rules of %s.</p>
                %s<p class="legend">""".formatted(
                total.percent(), escapeXml10(card.engine()), total.marks().size(), Referee.rulesEdition(), bar(total)));
        for (Grade grade : Grade.values()) {
            body.append("<span><i class=\"%s\"></i>%s %s</span> ".formatted(grade, total.count(grade), grade));
        }
        body.append(
                "</p>\n<h2>By rule</h2>\n<p>Open a rule to see its scenarios. One that cites several counts under each.</p>\n");
        card.byRule().forEach((rule, tally) -> body.append(section(rule, tally)));
        return template().replace("<!-- scorecard -->", body);
    }

    private static String section(String rule, Tally tally) {
        String cases = tally.marks().stream()
                .sorted(Comparator.comparing(mark -> mark.grade() == Grade.PASSED))
                .map(ScorecardPage::item)
                .collect(Collectors.joining());
        return "<details><summary><b>%s</b>%s<span>%s of %s</span></summary><ul>%s</ul></details>\n"
                .formatted(
                        escapeXml10(rule),
                        bar(tally),
                        tally.count(Grade.PASSED),
                        tally.marks().size(),
                        cases);
    }

    private static String item(Mark mark) {
        String details = mark.details().stream()
                .map(line -> "<code>" + escapeXml10(line) + "</code>")
                .collect(Collectors.joining());
        return "<li><i class=\"%s\"></i><b>%s</b> %s <small>%s</small>%s</li>"
                .formatted(mark.grade(), mark.grade(), escapeXml10(mark.title()), escapeXml10(mark.file()), details);
    }

    private static String bar(Tally tally) {
        return Stream.of(Grade.values())
                .filter(grade -> tally.count(grade) > 0)
                .map(grade -> "<i class=\"%s\" style=\"flex:%s\"></i>".formatted(grade, tally.count(grade)))
                .collect(Collectors.joining(
                        "", "<span class=\"bar\" role=\"img\" aria-label=\"" + tally + "\">", "</span>"));
    }

    private static String template() {
        try (InputStream in = Objects.requireNonNull(ScorecardPage.class.getResourceAsStream("scorecard.html"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
