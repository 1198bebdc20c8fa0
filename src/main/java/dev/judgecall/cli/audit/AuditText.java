package dev.judgecall.cli.audit;

import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.cli.terminal.Terminal.Style;
import dev.judgecall.document.Document;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.RuleOrder;
import dev.judgecall.judging.audit.Audit;
import dev.judgecall.judging.audit.Audit.Standing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Audits for people: each record that is not legal, and at the end a summary by rule. */
public final class AuditText {
    private static final int LINES_SHOWN = 8;

    private final Terminal terminal;
    private final Map<Standing, Long> standings = new EnumMap<>(Standing.class);
    private final Map<String, Long> firstBroken =
            new TreeMap<>(Comparator.comparing((String rules) -> rules.split(",", 2)[0], RuleOrder::compare)
                    .thenComparing(Comparator.naturalOrder()));
    private final Map<String, String> examples = new HashMap<>();
    private long legalWithUnread;
    private long bad;

    public AuditText(Terminal terminal) {
        this.terminal = terminal;
    }

    public String of(Audit audit) {
        Document<?> document = audit.document();
        Style style = audit.standing() == Standing.LEGAL
                ? Style.GREEN
                : audit.standing() == Standing.UNSURE ? Style.YELLOW : Style.RED;
        StringBuilder text = new StringBuilder(
                        terminal.styled(style, audit.standing().name()))
                .append(document.header().title() == null ? "" : "  " + Terminal.safe(document.name()))
                .append("  ")
                .append(terminal.styled(Style.FAINT, document.file() + ":" + document.line()));
        addSome(
                text,
                audit.violations().stream()
                        .map(it -> String.format(Locale.ROOT, "%-8s %s", it.rule(), it.text()))
                        .toList());
        addSome(
                text,
                audit.unread().stream()
                        .map(it -> "unread   " + it.card() + " (" + it.object() + "): " + it.text())
                        .toList());
        addSome(
                text,
                audit.assumed().stream().map(it -> "assumed  " + it.text()).toList());
        if (audit.cause() != null) {
            addSome(
                    text,
                    List.of("cause    " + audit.cause().text() + " ("
                            + String.join(", ", audit.cause().rules()) + ")"));
        }
        if (audit.minimal() != null) {
            addSome(text, List.of("minimal  " + YamlWriter.line(audit.minimal().record())));
        }
        if (audit.limited()) {
            text.append("\n  limit    Not every answer was tried; raise --limit, or state the engine's `choices`.");
        }
        if (audit.standing() != Standing.LEGAL) {
            addSome(
                    text,
                    audit.nearest().answers().stream()
                            .filter(answer -> !answer.ask().equals("order")
                                    && !answer.ask().equals("targets"))
                            .map(answer -> "nearest  " + Difference.show(MagicFormat.write(answer)))
                            .toList());
        }
        return text.toString();
    }

    private static void addSome(StringBuilder text, List<String> lines) {
        lines.stream().limit(LINES_SHOWN).forEach(line -> text.append("\n  ").append(Terminal.safe(line)));
        if (lines.size() > LINES_SHOWN) {
            text.append("\n           and ")
                    .append(lines.size() - LINES_SHOWN)
                    .append(" more, which --format json lists");
        }
    }

    public void count(Audit audit) {
        standings.merge(audit.standing(), 1L, Long::sum);
        if (audit.standing() == Standing.ILLEGAL) {
            String rule = audit.cause() == null
                    ? audit.violations().get(0).rule()
                    : String.join(", ", audit.cause().rules());
            firstBroken.merge(rule, 1L, Long::sum);
            examples.putIfAbsent(rule, audit.document().name());
        } else if (audit.standing() == Standing.LEGAL && !audit.unread().isEmpty()) {
            legalWithUnread++;
        }
    }

    public void countBad() {
        bad++;
    }

    /** Returns the illegal records by the first rule that each breaks, the commonest first. */
    public List<String> byRule() {
        List<String> lines = new ArrayList<>();
        if (!firstBroken.isEmpty()) {
            lines.add("");
            lines.add(terminal.styled(Style.BOLD, "first rule broken  records  for example"));
        }
        firstBroken.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(it -> String.format(
                        Locale.ROOT, "%-17s %8d  %s", it.getKey(), it.getValue(), examples.get(it.getKey())))
                .forEach(line -> lines.add(Terminal.safe(line)));
        return lines;
    }

    public String totals() {
        return Stream.of(Standing.values())
                        .map(it -> standings.getOrDefault(it, 0L) + " " + it)
                        .collect(Collectors.joining(", "))
                + (bad == 0 ? "" : ", " + bad + " not readable")
                + (legalWithUnread == 0 ? "" : " (" + legalWithUnread + " of the legal with unread text)");
    }
}
