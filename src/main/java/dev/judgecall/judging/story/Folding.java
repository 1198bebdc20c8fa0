package dev.judgecall.judging.story;

import dev.judgecall.Event;
import dev.judgecall.judging.story.StoryLine.Kind;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Folds what a judge would not say line by line: passes, steps in which nothing happens, and repetitions. */
final class Folding {
    private static final int LONGEST_REPEAT = 8;
    private static final Pattern LIFE_TOTAL = Pattern.compile(", going to (-?\\d+)(?=\\.$)");
    private static final Set<String> PLAIN_STEPS = Set.of("500.1", "508.8", "510.1");

    private final List<Event> events;
    private final Naming naming;

    Folding(List<Event> events, Naming naming) {
        this.events = events;
        this.naming = naming;
    }

    List<StoryLine> of(List<StoryLine> lines) {
        return repetitions(waiting(plainCosts(lines)));
    }

    /** A spell that costs just its mana cost says so in its own line. */
    private List<StoryLine> plainCosts(List<StoryLine> lines) {
        List<StoryLine> kept = new ArrayList<>();
        for (StoryLine line : lines) {
            StoryLine previous = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (previous != null
                    && previous.kind() == Kind.EVENT
                    && line.rule().equals("601.2f")
                    && line.text().endsWith(", its mana cost.")) {
                kept.set(kept.size() - 1, StoryLine.folded(List.of(previous, line), previous.rule(), previous.text()));
            } else {
                kept.add(line);
            }
        }
        return kept;
    }

    private List<StoryLine> waiting(List<StoryLine> lines) {
        List<StoryLine> kept = new ArrayList<>();
        int start = 0;
        while (start < lines.size()) {
            int end = start;
            while (end < lines.size() && (isPass(lines.get(end)) || isStep(lines.get(end)) || endsCombat(lines, end))) {
                end++;
            }
            kept.add(end - start > 1 ? idle(lines.subList(start, end)) : lines.get(start));
            start = Math.max(end, start + 1);
        }
        return kept;
    }

    private boolean isPass(StoryLine line) {
        return line.kind() == Kind.EVENT && line.rule().equals("117.3d");
    }

    /** That combat is over goes without saying once the next phase begins. */
    private boolean endsCombat(List<StoryLine> lines, int at) {
        return lines.get(at).rule().equals("511.3") && at + 1 < lines.size() && isStep(lines.get(at + 1));
    }

    private boolean isStep(StoryLine line) {
        return line.kind() == Kind.EVENT
                && events.get(line.from()).type().equals("step")
                && PLAIN_STEPS.contains(line.rule());
    }

    private StoryLine idle(List<StoryLine> run) {
        List<StoryLine> steps = run.stream().filter(this::isStep).toList();
        if (steps.isEmpty()) {
            return StoryLine.folded(run, run.get(0).rule(), passers(run));
        }
        StoryLine last = steps.get(steps.size() - 1);
        List<String> parts = new ArrayList<>();
        List<StoryLine> before = run.subList(0, run.indexOf(last));
        if (steps.size() > 1) {
            parts.add("Nothing happens for " + (steps.size() == 2 ? "a step." : (steps.size() - 1) + " steps."));
        } else if (before.stream().anyMatch(this::isPass)) {
            parts.add(passers(before));
        }
        before.stream()
                .filter(line -> line.text().startsWith("Turn "))
                .reduce((first, second) -> second)
                .ifPresent(turn -> parts.add(turn.text()));
        parts.add(last.text());
        List<StoryLine> after = run.subList(before.size() + 1, run.size());
        if (!after.isEmpty()) {
            parts.add(passers(after));
        }
        return StoryLine.folded(run, last.rule(), String.join(" ", parts));
    }

    private String passers(List<StoryLine> passes) {
        List<String> players = passes.stream()
                .filter(this::isPass)
                .map(line -> events.get(line.from()).subject())
                .distinct()
                .toList();
        return Prose.list(players) + (players.size() == 1 ? " passes." : " pass.");
    }

    private List<StoryLine> repetitions(List<StoryLine> lines) {
        List<String> keys = lines.stream()
                .map(line -> line.kind()
                        + line.rule()
                        + LIFE_TOTAL.matcher(naming.anonymous(line.text())).replaceFirst(""))
                .toList();
        List<StoryLine> kept = new ArrayList<>();
        int start = 0;
        while (start < lines.size()) {
            int length = 1;
            int times = times(keys, start, 1);
            while (times == 1 && length < LONGEST_REPEAT) {
                times = times(keys, start, ++length);
            }
            if (times == 1) {
                kept.add(lines.get(start++));
                continue;
            }
            List<StoryLine> run = lines.subList(start, start + length * times);
            if (length == 1) {
                kept.add(StoryLine.folded(
                        run,
                        run.get(0).rule(),
                        LIFE_TOTAL.matcher(shared(run)).replaceFirst("") + " (× " + times + ")" + totals(run)));
            } else {
                for (int i = 0; i < length; i++) {
                    kept.add(run.get(i).saying(shared(column(run, i, length))));
                }
                kept.add(StoryLine.folded(
                        run.subList(length, run.size()),
                        "",
                        "The last " + length + " lines happen "
                                + (times == 2 ? "once more." : (times - 1) + " more times.") + totals(run)));
            }
            start += run.size();
        }
        return kept;
    }

    /** Returns the lines that have one place in each of the repetitions. */
    private static List<StoryLine> column(List<StoryLine> run, int place, int length) {
        return IntStream.iterate(place, at -> at < run.size(), at -> at + length)
                .mapToObj(run::get)
                .toList();
    }

    /** Returns the life totals that the lines come to, as a sentence after a space; nothing if none changes. */
    private String totals(List<StoryLine> run) {
        Map<String, String> lives = new LinkedHashMap<>();
        for (StoryLine line : run) {
            Matcher total = LIFE_TOTAL.matcher(line.text());
            if (line.kind() == Kind.EVENT && total.find()) {
                lives.put(events.get(line.from()).subject(), total.group(1));
            }
        }
        List<String> parts = lives.entrySet().stream()
                .map(life -> life.getKey() + " at " + life.getValue())
                .toList();
        return parts.isEmpty() ? "" : " That leaves " + Prose.list(parts) + " life.";
    }

    /** An id stays only if every line has it in the same place. */
    private String shared(List<StoryLine> run) {
        String first = run.get(0).text();
        return naming.without(
                first,
                id -> !run.stream().allMatch(line -> place(id, line.text()).equals(place(id, first))));
    }

    /** Returns the words before an id, which say what it is the id of, or nothing if the text lacks it. */
    private String place(String id, String text) {
        int at = text.indexOf("(" + id + ")");
        return at < 0 ? "" : naming.anonymous(text.substring(0, at));
    }

    private static int times(List<String> keys, int start, int length) {
        int end = start + length;
        while (end < keys.size() && keys.get(end).equals(keys.get(end - length))) {
            end++;
        }
        return (end - start) / length;
    }
}
