package dev.judgecall.http;

import dev.judgecall.Answerer;
import dev.judgecall.CardData;
import dev.judgecall.Game;
import dev.judgecall.InvalidPositionException;
import dev.judgecall.Referee;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.DocumentStream;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.JudgedGames;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.ScenarioResult;
import dev.judgecall.judging.VerdictJson;
import dev.judgecall.judging.audit.Auditor;
import dev.judgecall.judging.search.AllOutcomes;
import dev.judgecall.magic.position.Position;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The work of the routes that take a document. It is that of the commands of the same names. */
final class Rulings {
    /** The characters of a reply that lists outcomes or audits, which can be far longer than its request. */
    private static final int LONGEST_LIST = 32_000_000;

    private final Intake intake;
    private final Referee referee;
    private final Auditor auditor;
    private final int search;

    Rulings(Referee referee, CardData cards, Intake intake, ServiceSettings.Limits limits) {
        this.intake = intake;
        this.referee = referee;
        auditor = new Auditor(referee, cards, Objects.requireNonNullElse(limits.search(), Auditor.LIMIT));
        search = Objects.requireNonNullElse(limits.search(), AllOutcomes.LIMIT);
    }

    Reply judge(byte[] body, @Nullable String choices, boolean explain) {
        Supplier<Case<?>> subject = () -> explain ? intake.read(body).explaining() : intake.read(body);
        return switch (Objects.requireNonNullElse(choices, "")) {
            case "" -> verdict(subject.get().judge(Answerer.NONE));
            case "first" -> verdict(subject.get().judge(Answerer.FIRST));
            case "all" -> outcomes(subject.get());
            default -> throw new Refusal(HttpStatus.BAD_REQUEST, "choices must be first or all, or be left out.");
        };
    }

    private static Reply verdict(Ruling<?> ruling) {
        return Reply.json(ruling.toJson()).noting(ruling.notes());
    }

    private Reply outcomes(Case<?> subject) {
        StringJoiner list = new StringJoiner(",", "[", "]\n");
        AllOutcomes.forEach(subject, search, branch -> add(list, branch.toJson()));
        return Reply.text(Reply.JSON, list.toString());
    }

    /** Without the {@code check}, the object is explained as the document gives it, before anything happens. */
    Reply explain(byte[] body, String object, boolean check) {
        if (object.isBlank()) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "Say what to explain: add ?object= and its id or name.");
        }
        Case<?> subject = intake.read(body);
        if (check || !(subject.normalPosition() instanceof Position position)) {
            return Reply.json(VerdictJson.derivation(subject.explain(object, Answerer.NONE)));
        }
        try (Game game = CurrentAbilities.asGiven(position, referee)) {
            return Reply.json(VerdictJson.derivation(game.explain(object)));
        } catch (InvalidPositionException unknown) {
            throw new Refusal(HttpStatus.BAD_REQUEST, String.valueOf(unknown.getMessage()));
        }
    }

    Reply plays(byte[] body) {
        return Reply.json(Node.list(MagicFormat.write(intake.read(body).plays().actions()), action -> action));
    }

    Reply test(byte[] body) {
        ScenarioResult result = intake.read(body).test();
        return Reply.json(result.toJson()).noting(result.ruling().notes());
    }

    /** A record that comes alone is refused if it is bad. Among several, or as JSON Lines, it gets an error line. */
    Reply audit(byte[] body, @Nullable String contentType) {
        DocumentStream records = Intake.documents(body);
        RawDocument first = Objects.requireNonNull(records.next());
        RawDocument second = records.next();
        if (second == null
                && !String.valueOf(contentType).toLowerCase(Locale.ROOT).startsWith(Reply.JSON_LINES)) {
            return Reply.json(auditor.audit(intake.read(first)).toJson());
        }
        StringJoiner lines = new StringJoiner("\n", "", "\n");
        add(lines, auditLine(first));
        for (RawDocument next = second; next != null; next = records.next()) {
            add(lines, auditLine(next));
        }
        return Reply.text(Reply.JSON_LINES, lines.toString());
    }

    private Node auditLine(RawDocument raw) {
        try {
            return auditor.audit(intake.read(raw)).toJson();
        } catch (BadInputException bad) {
            return VerdictJson.error(bad.problems());
        }
    }

    private static void add(StringJoiner list, Node item) {
        Workers.stopIfLate();
        if (list.add(Json.line(item)).length() > LONGEST_LIST) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    String.format(
                            Locale.ROOT,
                            "The reply would be over the limit of %,d characters; send fewer records, or answer some questions.",
                            LONGEST_LIST));
        }
    }

    static Reply convert(byte[] body, @Nullable String to) {
        Node.Mapping plain = (Node.Mapping) JudgedGames.respell(Intake.only(body), warning -> {});
        return switch (Objects.requireNonNullElse(to, "yaml")) {
            case "yaml" -> ShortYaml.of(plain);
            case "json" -> Reply.json(plain);
            default -> throw new Refusal(HttpStatus.BAD_REQUEST, "to must be yaml or json, or be left out.");
        };
    }
}
