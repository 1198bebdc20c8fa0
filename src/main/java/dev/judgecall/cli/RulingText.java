package dev.judgecall.cli;

import dev.judgecall.Question;
import dev.judgecall.Verdict;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.cli.terminal.Terminal.Style;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.story.Story;
import dev.judgecall.judging.story.StoryLine;
import dev.judgecall.judging.story.StoryLine.Kind;
import java.util.ArrayList;
import java.util.List;

/** A ruling as a judge would say it: pass by pass, what happened and why, with the rules. */
final class RulingText {
    private static final int RULE_WIDTH = 8;
    private static final int OPTIONS_LISTED = 20;

    private final Terminal terminal;
    private final Verdict<?> verdict;
    private final Story story;
    private final List<String> lines = new ArrayList<>();

    private RulingText(Verdict<?> verdict, Story story, Terminal terminal) {
        this.terminal = terminal;
        this.verdict = verdict;
        this.story = story;
    }

    static String of(Ruling<?> ruling, Terminal terminal) {
        return of(ruling, false, terminal);
    }

    static String of(Ruling<?> ruling, boolean verbose, Terminal terminal) {
        RulingText text = new RulingText(ruling.verdict(), Story.of(ruling, verbose), terminal);
        text.lines.add(terminal.styled(Style.BOLD, ruling.of().document().name()));
        text.lines.add("");
        text.addCaveats();
        text.addSteps();
        text.lines.add("");
        text.addResult();
        ruling.describeState().forEach(line -> text.lines.add("  " + Terminal.safe(line)));
        ruling.verdict().question().ifPresent(text::addQuestion);
        return String.join("\n", text.lines);
    }

    /** Returns just what happened and what was not understood, for a scenario that failed. */
    static List<String> story(Verdict<?> verdict, Terminal terminal) {
        RulingText text = new RulingText(verdict, Story.withIds(verdict), terminal);
        text.addCaveats();
        text.addSteps();
        verdict.question().ifPresent(text::addQuestion);
        text.lines.removeIf(String::isEmpty);
        return text.lines;
    }

    private void addCaveats() {
        addCaveats(Kind.UNREAD, "This text was not understood, and could change the ruling:");
        addCaveats(Kind.ASSUMED, "The ruling hangs on what the position does not state:");
    }

    private void addCaveats(Kind kind, String heading) {
        List<StoryLine> caveats =
                story.caveats().stream().filter(line -> line.kind() == kind).toList();
        if (!caveats.isEmpty()) {
            lines.add(terminal.styled(Style.YELLOW, heading));
            caveats.forEach(line -> lines.add(" " + marks(line) + " " + Terminal.safe(line.text())
                    + (line.rule().isEmpty() ? "" : " (" + line.rule() + ")")));
            lines.add("");
        }
    }

    private String marks(StoryLine line) {
        return line.marks().isEmpty()
                ? ""
                : " " + terminal.styled(Style.YELLOW, line.marks().toString());
    }

    private void addSteps() {
        if (verdict.events().isEmpty()) {
            lines.add(verdict.question().isPresent() ? "Nothing has happened yet." : "No state-based action applies.");
        }
        for (StoryLine line : story.steps()) {
            if (line.kind() == Kind.HEADING) {
                lines.add(terminal.styled(Style.BOLD, line.text()));
            } else {
                String rule = line.rule();
                lines.add((line.kind() == Kind.EXPLANATION ? "· " : line.kind() == Kind.REFUSAL ? "! " : "  ")
                        + terminal.styled(line.kind() == Kind.REFUSAL ? Style.RED : Style.CYAN, rule)
                        + " ".repeat(Math.max(1, RULE_WIDTH + 1 - rule.length()))
                        + Terminal.safe(line.text())
                        + marks(line));
            }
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
        lines.add(terminal.styled(Style.YELLOW, story.plain(question.text()) + " (" + question.rule() + ")"));
        lines.add("  Options: "
                + Terminal.safe(String.join(", ", options.subList(0, Math.min(options.size(), OPTIONS_LISTED))))
                + (options.size() > OPTIONS_LISTED ? " and " + (options.size() - OPTIONS_LISTED) + " more" : ""));
        question.answers().findFirst().ifPresent(answer -> {
            lines.add("  To answer, add a line like this to the document's choices:");
            lines.add("    - " + Terminal.safe(YamlWriter.line(MagicFormat.write(answer))));
        });
    }
}
