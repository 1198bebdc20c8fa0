package dev.judgecall;

import dev.judgecall.kernel.Entry;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A log entry, as the API shows it. */
record LoggedEvent(Entry entry) implements Event {
    static List<Event> of(List<Entry> entries) {
        return entries.stream().<Event>map(LoggedEvent::new).toList();
    }

    @Override
    public String type() {
        return entry.type();
    }

    @Override
    public String rule() {
        return entry.rule();
    }

    @Override
    public String subject() {
        return entry.subject();
    }

    @Override
    public String text() {
        return entry.text();
    }

    @Override
    public OptionalInt pass() {
        return entry.pass() == 0 ? OptionalInt.empty() : OptionalInt.of(entry.pass());
    }

    @Override
    public Optional<Category> category() {
        return Arrays.stream(Category.values())
                .filter(category -> category.toString().equals(entry.category()))
                .findFirst();
    }

    @Override
    public Optional<String> categoryName() {
        return Optional.of(entry.category()).filter(name -> !name.isEmpty());
    }

    @Override
    public OptionalInt cause() {
        return entry.cause() == Entry.NO_CAUSE ? OptionalInt.empty() : OptionalInt.of(entry.cause());
    }

    @Override
    public ChangeSource source() {
        return entry.origin().isEmpty() ? ChangeSource.MANUAL : ChangeSource.valueOf(entry.origin());
    }

    @Override
    public String toString() {
        return rule() + " " + text();
    }
}
