package dev.judgecall.http;

import dev.judgecall.Referee;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Document;
import dev.judgecall.document.DocumentStream;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.Problem;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.JudgedMagic;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Position;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Turns a body into documents, and holds each to the limits on objects and actions. */
final class Intake {
    private final Referee referee;
    private final ServiceSettings.Limits limits;

    Intake(Referee referee, ServiceSettings.Limits limits) {
        this.referee = referee;
        this.limits = limits;
    }

    /** The body goes by the name of standard input, so that even an audit's error lines are the command line's. */
    static DocumentStream documents(byte[] body) {
        return new DocumentStream(Inputs.STANDARD_INPUT, new ByteArrayInputStream(body));
    }

    /** Returns the body's only document. */
    static RawDocument only(byte[] body) {
        DocumentStream stream = documents(body);
        RawDocument first = Objects.requireNonNull(stream.next());
        RawDocument second = stream.next();
        if (second != null) {
            first.parse(warning -> {});
            throw new BadInputException(new Problem(
                    second.file(), second.line(), "", "a second document starts here; send one to a request"));
        }
        return first;
    }

    Case<?> read(byte[] body) {
        return read(only(body));
    }

    Case<?> read(RawDocument raw) {
        Case<?> read = Case.read(raw, referee);
        Document<?> document = read.document();
        if (document.position() instanceof Position position) {
            long objects = JudgedMagic.objects(position)
                    .mapToLong(object -> Objects.requireNonNullElse(object.count(), 1))
                    .sum();
            hold(document, "players", "objects", objects + position.triggers().size(), limits.objects());
            hold(document, "actions", "actions", count(position.actions()), limits.actions());
        } else if (document.tree() instanceof Node.Mapping tree) {
            hold(document, "slots", "objects", Trees.items(tree, "slots").size(), limits.objects());
            hold(document, "actions", "actions", Trees.items(tree, "actions").size(), limits.actions());
        }
        Workers.stopIfLate();
        return read;
    }

    private static long count(List<? extends Action> actions) {
        return actions.stream()
                .mapToLong(action -> action instanceof Action.Together together ? count(together.actions()) : 1)
                .sum();
    }

    private static void hold(Document<?> document, String path, String what, long number, int limit) {
        if (number > limit) {
            throw new BadInputException(document.overLimit(
                    path,
                    String.format(
                            Locale.ROOT,
                            "too many %s: the limit is %,d; use fewer, or raise --max-%s",
                            what,
                            limit,
                            what)));
        }
    }
}
