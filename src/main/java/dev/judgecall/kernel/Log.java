package dev.judgecall.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The explanation so far. It outlives a session, so that a game can be rebuilt under it. */
public final class Log {
    private List<Entry> entries = new ArrayList<>();
    private Map<Object, Integer> causes = new HashMap<>();
    private final Set<String> said = new HashSet<>();
    private Runnable passObserver = () -> {};
    private int passes;
    private int checks;
    private int context = Entry.NO_CAUSE;
    private String origin = "";
    private List<Aside> asides = new ArrayList<>(0);
    private @Nullable Witness witness;

    /** Is shown what the entries leave out. There is one only while explanations are wanted. */
    public interface Witness {
        /** Is shown a question with several legal answers, and the one that was given. */
        void chose(Ask<?> ask, Pick pick);

        /** Is shown something of the game's own, such as a change that has just been made. */
        void saw(Object happening);
    }

    /** A remark beside the entries: something that did not happen, or the reason for something that did. */
    public record Aside(String subject, String rule, String text, int entriesBefore) {}

    /** A point to go back to. */
    public record Mark(int size, int passes, int checks, int asides) {}

    /** Adds an entry and returns its index. */
    public int add(String type, String rule, String subject, String text, int cause) {
        entries.add(new Entry(type, rule, subject, text, 0, "", cause, origin, checks));
        return entries.size() - 1;
    }

    public int add(String type, String rule, String subject, String text) {
        return add(type, rule, subject, text, Entry.NO_CAUSE);
    }

    /** Adds an entry unless the same has been said since the entries were last handed over. */
    public void addOnce(String type, String rule, String subject, String text) {
        if (said.add(text)) {
            add(type, rule, subject, text);
        }
    }

    /** Adds an action of the current pass and returns its index. */
    public int addAction(String type, RuleFinding finding, String subject, String text, int cause) {
        entries.add(new Entry(type, finding.rule(), subject, text, passes, finding.category(), cause, origin, checks));
        return entries.size() - 1;
    }

    /** Notes the entry that last changed a thing, as the cause of what happens to it next. */
    public void blame(Object thing, int entry) {
        if (entry != Entry.NO_CAUSE) {
            causes.put(thing, entry);
        }
    }

    public int causeOf(@Nullable Object thing) {
        return thing == null ? Entry.NO_CAUSE : causes.getOrDefault(thing, Entry.NO_CAUSE);
    }

    /** Returns the entry for what is under way: the cause of the changes that it makes. */
    public int context() {
        return context;
    }

    public void context(int entry) {
        context = entry;
    }

    /** Sets what is told of each pass just before it changes anything. */
    public void beforeEachPass(Runnable observer) {
        passObserver = observer;
    }

    public void nextPass() {
        passObserver.run();
        passes++;
    }

    public int passes() {
        return passes;
    }

    /** Says that later passes belong to a new check. */
    public void nextCheck() {
        checks++;
    }

    public int check() {
        return checks;
    }

    public void origin(String where) {
        origin = where;
    }

    public String origin() {
        return origin;
    }

    public void witness(@Nullable Witness watching) {
        witness = watching;
    }

    /** Returns whether explanations are wanted. */
    public boolean explaining() {
        return witness != null;
    }

    public void chose(Ask<?> ask, Pick pick) {
        if (witness != null) {
            witness.chose(ask, pick);
        }
    }

    public void show(Object happening) {
        if (witness != null) {
            witness.saw(happening);
        }
    }

    /** Adds a remark after the latest entry. It is no entry, so nothing that counts entries is the wiser. */
    public void aside(String subject, String rule, String text) {
        asides.add(new Aside(subject, rule, text, entries.size()));
    }

    /** Hands over the remarks so far. */
    public List<Aside> drainAsides() {
        if (asides.isEmpty()) {
            return List.of();
        }
        List<Aside> drained = asides;
        asides = new ArrayList<>(0);
        return drained;
    }

    /** Returns how many entries there are. */
    public int size() {
        return entries.size();
    }

    /** Hands over the entries so far. Indexes start again from 0, so a long game holds no history. */
    public List<Entry> drain() {
        if (entries.isEmpty()) {
            return List.of();
        }
        List<Entry> drained = entries;
        entries = new ArrayList<>();
        causes = new HashMap<>();
        said.clear();
        context = Entry.NO_CAUSE;
        return drained;
    }

    public Mark mark() {
        return new Mark(entries.size(), passes, checks, asides.size());
    }

    public void rewind(Mark mark) {
        entries.subList(Math.min(mark.size(), entries.size()), entries.size()).clear();
        passes = mark.passes();
        asides.subList(Math.min(mark.asides(), asides.size()), asides.size()).clear();
        checks = mark.checks();
        causes.values().removeIf(entry -> entry >= entries.size());
        context = Entry.NO_CAUSE;
    }
}
