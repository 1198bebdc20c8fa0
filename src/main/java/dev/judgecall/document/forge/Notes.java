package dev.judgecall.document.forge;

import java.util.LinkedHashSet;
import java.util.Set;

/** What an import could not read, and what it had to leave out. */
public final class Notes {
    private final int most;
    private final Set<Note> faults = new LinkedHashSet<>();
    private final Set<Note> warnings = new LinkedHashSet<>();

    /** A remark on the line with this key. */
    public record Note(int line, String key, String message) {}

    /** Keeps at most this many of each kind. */
    public Notes(int most) {
        this.most = most;
    }

    public Set<Note> faults() {
        return faults;
    }

    public Set<Note> warnings() {
        return warnings;
    }

    void fault(Setting at, String message) {
        if (faults.size() < most) {
            faults.add(new Note(at.line(), at.key(), message));
        }
    }

    void warn(Setting at, String message) {
        if (warnings.size() < most) {
            warnings.add(new Note(at.line(), at.key(), message));
        }
    }
}
