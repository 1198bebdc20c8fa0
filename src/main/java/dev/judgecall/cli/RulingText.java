package dev.judgecall.cli;

import dev.judgecall.Event;
import dev.judgecall.Question;
import dev.judgecall.Verdict;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.cli.terminal.Terminal.Style;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.judging.Ruling;
import java.util.ArrayList;
import java.util.List;

/** A ruling as a judge would say it: pass by pass, what happened and why, with the rules. */
final class RulingText {
    private static final int RULE_WIDTH = 8;
    private static final int OPTIONS_LISTED = 20;

    private final Terminal terminal;
    private final Verdict<?> verdict;
    private final List<String> lines = new ArrayList<>();

    private RulingText(Verdict<?> verdict, Terminal terminal) {
        this.terminal = terminal;
        this.verdict = verdict;
    }

    static String of(Ruling<?> ruling, Terminal terminal) {
        RulingText text = new RulingText(ruling.verdict(), terminal);
        text.lines.add(terminal.styled(Style.BOLD, ruling.of().document().name()));
        text.lines.add("");
        text.addEvents();
        text.addRefusals();
        text.lines.add("");
        text.addResult();
        ruling.describeState().forEach(line -> text.lines.add("  " + Terminal.safe(line)));
        ruling.verdict().question().ifPresent(text::addQuestion);
        text.addUnread();
        text.addAssumed();
        return String.join("\n", text.lines);
    }

    /** Returns just what happened and what was not understood, for a scenario that failed. */
    static List<String> story(Verdict<?> verdict, Terminal terminal) {
        RulingText text = new RulingText(verdict, terminal);
        text.addEvents();
        text.addRefusals();
        verdict.question().ifPresent(text::addQuestion);
        text.addUnread();
        text.addAssumed();
        text.lines.removeIf(String::isEmpty);
        return text.lines;
    }

    private void addEvents() {
        List<Event> events = verdict.events();
        if (events.isEmpty()) {
            lines.add(verdict.question().isPresent() ? "Nothing has happened yet." : "No state-based action applies.");
        }
        int shownPass = 0;
        int[] passOf = new int[events.size()];
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            int cause = event.cause().orElse(-1);
            boolean follows = event.pass().isEmpty() && cause >= 0 && cause < i && passOf[cause] == shownPass;
            passOf[i] = event.pass().orElse(follows ? shownPass : 0);
            if (passOf[i] != shownPass) {
                shownPass = passOf[i];
                lines.add(terminal.styled(Style.BOLD, shownPass == 0 ? "Then" : "Pass " + shownPass));
            }
            cite(event.rule(), event.text(), Style.CYAN);
        }
    }

    private void cite(String rule, String text, Style style) {
        lines.add("  " + terminal.styled(style, rule) + " ".repeat(Math.max(1, RULE_WIDTH + 1 - rule.length()))
                + Terminal.safe(text));
    }

    private void addRefusals() {
        if (!verdict.refused().isEmpty()) {
            lines.add(terminal.styled(Style.BOLD, "Refused"));
        }
        for (Verdict.Refusal refusal : verdict.refused()) {
            cite(refusal.rule(), "Action " + refusal.action() + ": " + refusal.text(), Style.RED);
        }
    }

    private void addResult() {
        List<String> winners = verdict.winners();
        String result = switch (verdict.result()) {
            case WIN -> String.join(" and ", winners) + (winners.size() == 1 ? " wins" : " win") + " the game.";
            case DRAW -> "The game is a draw.";
            case ONGOING -> verdict.question().isPresent() ? "The game waits for a choice." : "The game goes on.";
        };
        lines.add(terminal.styled(Style.BOLD, result));
    }

    private void addQuestion(Question question) {
        List<String> options = question.options();
        lines.add("");
        lines.add(terminal.styled(Style.YELLOW, question.text()));
        lines.add("  Options: "
                + Terminal.safe(String.join(", ", options.subList(0, Math.min(options.size(), OPTIONS_LISTED))))
                + (options.size() > OPTIONS_LISTED ? " and " + (options.size() - OPTIONS_LISTED) + " more" : ""));
        question.answers().findFirst().ifPresent(answer -> {
            lines.add("  To answer, add a line like this to the document's choices:");
            lines.add("    - " + Terminal.safe(YamlWriter.line(MagicFormat.write(answer))));
        });
    }

    private void addUnread() {
        if (!verdict.unread().isEmpty()) {
            lines.add("");
            lines.add(terminal.styled(Style.YELLOW, "This text was not understood, and could change the ruling:"));
        }
        for (Verdict.Unread unread : verdict.unread()) {
            lines.add("  " + Terminal.safe(unread.card() + " (" + unread.object() + "): " + unread.text()));
        }
    }

    private void addAssumed() {
        if (!verdict.assumed().isEmpty()) {
            lines.add("");
            lines.add(terminal.styled(Style.YELLOW, "The ruling hangs on what the position does not state:"));
        }
        verdict.assumed().forEach(assumed -> cite(assumed.rule(), assumed.text(), Style.YELLOW));
    }
}
