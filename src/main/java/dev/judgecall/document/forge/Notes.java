package dev.judgecall.document.forge;

import dev.judgecall.document.tree.Node;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** What an import could not read, and what it had to leave out. */
public final class Notes {
    private static final int LONGEST = 200;

    private final int most;
    private final Set<Note> faults = new LinkedHashSet<>();
    private final Set<Note> warnings = new LinkedHashSet<>();

    private final Set<String> leftOut = new LinkedHashSet<>();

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

    /** Notes something that the position lacks and that could change a ruling. */
    void leaveOut(Setting at, String what) {
        warn(at, what + " is not imported, and it could change the position");
        leftOut.add(leftOut.size() < most ? StringUtils.abbreviate(what, LONGEST) : "more than is listed");
    }

    /** Returns what was left out, as effects that no grammar reads, so that every verdict has them as unread. */
    Node unreadEffects() {
        return Node.list(leftOut, what -> Node.mapping().put("text", "Not imported from Forge: " + what));
    }
}
