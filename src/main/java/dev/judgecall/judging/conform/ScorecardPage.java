package dev.judgecall.judging.conform;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import dev.judgecall.Referee;
import dev.judgecall.document.GameFormat;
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
                <p><code>%s</code> on %s scenarios, %s.</p>
                %s<p class="legend">""".formatted(
                        total.percent(),
                        escapeXml10(card.engine()),
                        total.marks().size(),
                        card.game().equals(GameFormat.DEFAULT_GAME)
                                ? "by the Comprehensive Rules of " + Referee.rulesEdition()
                                : "by the rules of " + card.game(),
                        bar(total)));
        for (Grade grade : Grade.values()) {
            body.append("<span><i class=\"%s\"></i>%s %s</span> ".formatted(grade, total.count(grade), grade));
        }
        body.append(
                "</p>\n<h2>By topic, worst first</h2>\n<p>Open a topic to see its scenarios. One that is about several counts under each.</p>\n");
        card.byTopic().forEach(topic -> body.append(section(topic)));
        return template().replace("<!-- scorecard -->", body);
    }

    private static String section(Scorecard.Row topic) {
        String rules = topic.rules().stream()
                .map(rule -> "<div class=\"row\">"
                        + row("<b>" + escapeXml10(rule.number()) + "</b> " + escapeXml10(rule.title()), rule.tally())
                        + "</div>")
                .collect(Collectors.joining());
        String cases = topic.tally().marks().stream()
                .sorted(Comparator.comparing((Mark mark) -> mark.grade() == Grade.PASSED)
                        .thenComparing(Mark::grade))
                .map(ScorecardPage::item)
                .collect(Collectors.joining());
        return "<details><summary class=\"row\">%s</summary>%s<ul>%s</ul></details>\n"
                .formatted(row("<b>" + escapeXml10(topic.title()) + "</b>", topic.tally()), rules, cases);
    }

    private static String row(String label, Tally tally) {
        return "<span>%s</span>%s<span>%s of %s</span>"
                .formatted(
                        label,
                        bar(tally),
                        tally.count(Grade.PASSED),
                        tally.marks().size());
    }

    private static String item(Mark mark) {
        String details = mark.details().stream()
                .map(line -> "<code>" + escapeXml10(line) + "</code>")
                .collect(Collectors.joining());
        return "<li><i class=\"%s\"></i><b>%s</b> %s <small>%s</small>%s</li>"
                .formatted(
                        mark.grade(),
                        mark.grade(),
                        escapeXml10(mark.title()),
                        escapeXml10((String.join(", ", mark.rules()) + " " + mark.file()).strip()),
                        details);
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
